package org.numsim.method.distributed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.numsim.agents.AgentSystem;
import org.numsim.agents.Agents;
import org.numsim.agents.BestResponse;
import org.numsim.agents.Calculation;
import org.numsim.agents.Equation;
import org.numsim.agents.MessageSums;
import org.numsim.agents.Pricing;
import org.numsim.agents.RateCalculation;
import org.numsim.agents.RateLaw;
import org.numsim.agents.Report;
import org.numsim.agents.Signalling;
import org.numsim.method.Common;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.NetworkProgram;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.program.RateBox;
import org.numsim.network.EvenShares;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;
import org.numsim.optimum.OpeningPrices;
import org.numsim.optimum.Optimum;

/** The agents of {@link PrimalMethod} at work. */
final class PrimalRun implements AgentRun {
  /** It has settled once no flow would move by more than this part of its rate or equal share. */
  private static final double SETTLED = 1e-10;

  /** This many times the stiffness divides the error by as much. */
  private static final double STIFFER = 10;

  private static final Equation CHARGE =
      new Equation(
          "Its price depends only on its present load. It charges p_{0} when it is exactly full, and B is the stiffness.",
          "λ_{new}",
          "[p_{0}] × min(([y] / [c])^{[B]}, %s × [y] / [c])"
              .formatted(Figures.brief(PenaltyPricing.STEEPEST)));
  private static final Equation MOVE =
      new Equation(
          "It raises its rate if its marginal utility U′ is above q, and lowers it if U′ is below q.",
          BestResponse.NEW_RATE,
          "[x] × (1 + [step] × ([U′] − [q]) / (([B] + [α]) × max([U′], [q])))");

  /** One round. */
  static final List<Equation> EQUATIONS =
      List.of(MessageSums.LOAD, CHARGE, MessageSums.pathPrice("λ"), MOVE);

  private final Network network;
  private final Signalling signalling;
  private final RateBox box;
  private final double[] shares;
  private final GradientRateLaw rateLaw;
  private final PenaltyPricing[] penalties;
  private final Agents agents;
  private final PriceableDraws draws;

  PrimalRun(Setup setup, double gain, double stiffness) {
    network = setup.network();
    draws = new PriceableDraws(network);
    signalling = setup.settings().signalling();
    box = RateBox.fitted(network);
    shares = EvenShares.of(network);
    rateLaw = new GradientRateLaw(gain, stiffness);
    State carried = setup.carried();
    double[] rates = carried == null ? new double[shares.length] : carried.rates().clone();
    Arrays.setAll(rates, i -> box.subproblem(i).clamp(rates[i] > 0 ? rates[i] : shares[i]));
    double[] initial = OpeningPrices.of(network);
    double[] loads = network.routes().sumOverLinks(rates);
    penalties = new PenaltyPricing[loads.length];
    Arrays.setAll(
        penalties, l -> new PenaltyPricing(initial[l], stiffness, loads[l], network.capacity(l)));
    double[] prices =
        setup.pricesOr(() -> Arrays.stream(penalties).mapToDouble(Pricing::price).toArray());
    for (int link = 0; link < prices.length; link++) {
      penalties[link].price = prices[link];
    }
    agents =
        AgentRun.onePathEach(
            setup,
            link -> penalties[link],
            flow -> new GradualSource(rateLaw, carried != null),
            box.ceilings(),
            rates);
  }

  @Override
  public AgentSystem agents() {
    return agents;
  }

  @Override
  public void setCapacities(double[] drawn) {
    agents.setCapacities(draws.of(drawn));
  }

  @Override
  public boolean exhausted() {
    double[] rates = agents.rates();
    double[] prices = network.routes().sumOverLinks(rates);
    Arrays.setAll(prices, link -> penalties[link].charge(prices[link], network.capacity(link)));
    double[] pathPrices = network.routes().sumOverPaths(prices);
    GradientRateLaw full = new GradientRateLaw(1, rateLaw.stiffness);
    return IntStream.range(0, rates.length)
        .filter(network::active)
        .allMatch(
            i -> {
              double move = full.next(box.subproblem(i), rates[i], pathPrices[i]) - rates[i];
              // A rate that has fallen to nearly 0 recovers only in tiny steps.
              return move > 0 ? move <= SETTLED * rates[i] : -move <= SETTLED * shares[i];
            });
  }

  @Override
  public Map<String, Double> parameters() {
    return new TreeMap<>(
        Map.of(Common.STEP.name(), rateLaw.gain, PrimalMethod.STIFFNESS.name(), rateLaw.stiffness));
  }

  @Override
  public Optional<String> diagnosis(Optimum optimum) {
    boolean settled = exhausted();
    if (!settled && rateLaw.gain > signalling.stableGain()) {
      return Optional.of(StableStep.aboveDefault(signalling));
    }
    return Optional.of(
        "The primal method %s the optimum of a penalised problem, and %s."
            .formatted(settled ? "has settled at" : "heads for", distance(optimum)));
  }

  @Override
  public MethodDiagnosis diagnose(Optimum optimum, boolean swinging) {
    return new MethodDiagnosis(
        diagnosis(optimum).orElseThrow(),
        exhausted()
            ? List.of(Map.entry(PrimalMethod.STIFFNESS.name(), STIFFER * rateLaw.stiffness))
            : List.of(),
        true);
  }

  /** Linear utilities may have many optimal rates, so there the utility is compared. */
  private String distance(Optimum optimum) {
    double[] rates = agents.rates();
    if (network.mix().linear()) {
      return "its utility is %s against the true optimum's %s"
          .formatted(
              Figures.brief(-NetworkProgram.unscaled(box).objective(rates)),
              Figures.brief(optimum.certificate().utility()));
    }
    double part =
        MathArrays.distance(rates, optimum.rates()) / MathArrays.safeNorm(optimum.rates());
    return "its rates are " + Figures.rounded(100 * part, 2) + "% from the true optimum";
  }

  /** A link's charge. Far above capacity it grows only linearly, so that it cannot overflow. */
  private static final class PenaltyPricing implements Pricing {
    private static final double STEEPEST = 1e3;

    private final double atCapacity;
    private final double stiffness;
    private double price;

    PenaltyPricing(double atCapacity, double stiffness, double load, double capacity) {
      this.atCapacity = atCapacity;
      this.stiffness = stiffness;
      this.price = charge(load, capacity);
    }

    double charge(double load, double capacity) {
      double used = load > 0 ? load / capacity : 0;
      return atCapacity * Math.min(Math.pow(used, stiffness), STEEPEST * used);
    }

    @Override
    public void update(Report traffic, double capacity) {
      price = charge(traffic.rate(), capacity);
    }

    @Override
    public Calculation lastUpdate() {
      double charged = price;
      return sheet -> sheet.let("p_{0}", atCapacity).let("B", stiffness).write(CHARGE, charged);
    }

    @Override
    public double price() {
      return price;
    }
  }

  /**
   * Kelly's x′ = κ · x · (U′ − q), with κ = gain / ((B + α) · max(U′, q)). One percent more rate
   * lowers U′ / q by at most B + α percent, so any gain below 2 is stable, in any unit.
   */
  private record GradientRateLaw(double gain, double stiffness) implements RateLaw {
    /** A rate that only ever gets multiplied must stay above 0, by this part of its cap. */
    private static final double TRICKLE = 1e-14;

    @Override
    public double next(Subproblem own, double rate, double pathPrice) {
      double marginal = own.utility().marginal(rate);
      double surplus = marginal > pathPrice ? 1 - pathPrice / marginal : marginal / pathPrice - 1;
      double next = rate * (1 + gain * surplus / (stiffness + own.utility().alpha()));
      return own.clamp(Math.max(next, TRICKLE * own.cap()));
    }
  }

  /** One flow under that law. After a change it keeps its rate until the next round. */
  private static final class GradualSource implements RateLaw {
    private final GradientRateLaw law;
    private boolean waits;

    /** The rate before the last step; NaN before the first. */
    private double lastRate = Double.NaN;

    GradualSource(GradientRateLaw law, boolean waits) {
      this.law = law;
      this.waits = waits;
    }

    @Override
    public double next(Subproblem own, double rate, double pathPrice) {
      if (waits) {
        waits = false;
        return rate;
      }
      lastRate = rate;
      return law.next(own, rate, pathPrice);
    }

    @Override
    public RateCalculation lastAnswer() {
      double before = lastRate;
      if (Double.isNaN(before)) {
        return RateCalculation.HELD;
      }
      return (sheet, own, rate) -> {
        BestResponse.writeMarginal(sheet.let("x", before), own, "U′", "x");
        if (rate == GradientRateLaw.TRICKLE * own.cap()) {
          sheet.state(
              "The rate would fall to 0, so the flow keeps a tiny rate from which it can grow again.",
              MOVE.symbol(),
              rate);
        } else {
          BestResponse.writeBounded(
              sheet.let("step", law.gain).let("B", law.stiffness), MOVE, own, rate);
        }
      };
    }
  }
}
