package org.numsim.grade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Question;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.simulation.problem.ProblemSetup;

/**
 * Checks answers to one problem. An answer is right if some optimum is close to every value in it.
 * Any optimal rates go with any optimal prices, so the two are checked separately.
 */
@API(status = API.Status.INTERNAL)
public final class Grader {
  /** The error that is allowed unless the user says otherwise, as a share of the true value. */
  public static final double DEFAULT_WITHIN = Question.DEFAULT_WITHIN;

  /** With the flows that are not running too. */
  private final Network posed;

  private final Reference reference;
  private final FindingText text;

  private Grader(Network posed, boolean mbps) {
    this.posed = posed;
    int[] active = IntStream.range(0, posed.flowCount()).filter(posed::active).toArray();
    if (active.length == 0) {
      throw new RefusedException("There is no answer to check, because no flow is running.");
    }
    Network running =
        active.length == posed.flowCount()
            ? posed
            : posed.withFlows(IntStream.of(active).mapToObj(posed::flow).toList());
    reference = new Reference(running);
    text = new FindingText(running, mbps);
  }

  /** As {@link #of(Scenario, Settings, double)} at time 0. */
  public static Grader of(Scenario scenario, Settings settings) {
    return of(scenario, settings, 0);
  }

  /**
   * Solves the problem that a scenario poses at some time under these settings.
   *
   * @throws RefusedException if it has no optimum, or none can be proved
   */
  public static Grader of(Scenario scenario, Settings settings, double time) {
    return of(ProblemSetup.of(scenario, settings).at(time).network(), scenario.mbps());
  }

  /**
   * Solves a network as it is.
   *
   * @param mbps whether its rates are in Mbps
   */
  public static Grader of(Network network, boolean mbps) {
    return new Grader(network, mbps);
  }

  /** Checks the answer to any question about one number. */
  public static Grade number(String typed, double expected, double within) {
    if (typed.isBlank()) {
      return Grade.wrong(List.of("The answer is missing."));
    }
    try {
      double error = TypedValue.number(typed) - expected;
      return Math.abs(error) <= (within + Margin.NOISE) * Math.abs(expected)
          ? Grade.RIGHT
          : Grade.wrong(List.of("%s is too %s.".formatted(typed, error > 0 ? "high" : "low")));
    } catch (IllegalArgumentException e) {
      return Grade.wrong(List.of(String.valueOf(e.getMessage())));
    }
  }

  /** The ids of the flows that a whole answer has rates for: those that are running. */
  public static List<String> askedFlows(Network network) {
    return IntStream.range(0, network.flowCount())
        .filter(network::active)
        .mapToObj(network::flowId)
        .toList();
  }

  /** The ids of the links that a whole answer has prices for: those that some flow may use. */
  public static List<String> askedLinks(Network network) {
    boolean anyRoute = IntStream.range(0, network.flowCount()).anyMatch(network::anyRoute);
    double[] users = network.paths().routes().users();
    return IntStream.range(0, users.length)
        .filter(link -> network.capacity(link) > 0 && (anyRoute || users[link] > 0))
        .mapToObj(link -> network.links().get(link).id())
        .toList();
  }

  /**
   * A whole answer from what was typed on a command line. A flow or link may be named by its label,
   * and gets a blank if only others of its kind have a value.
   *
   * @throws RefusedException if a name is unknown, or a text is not a number
   */
  public Answer whole(Answer typed) {
    AnswerColumns names = new AnswerColumns(posed);
    Answer answer =
        new Answer(
            whole(typed.rates(), name -> names.id(name, false), askedFlows(posed)),
            whole(typed.prices(), name -> names.id(name, true), askedLinks(posed)));
    List<String> unreadable = new AnswerValues(posed, text.mbps(), answer).unreadable();
    if (!unreadable.isEmpty()) {
      throw new RefusedException(String.join(" ", unreadable));
    }
    return answer;
  }

  private static Map<String, String> whole(
      Map<String, String> typed, UnaryOperator<String> idOf, List<String> asked) {
    Map<String, String> all = new LinkedHashMap<>();
    typed.forEach(
        (name, value) -> {
          if (all.put(idOf.apply(name), value) != null) {
            throw new RefusedException("The answer names '" + name + "' twice.");
          }
        });
    if (!typed.isEmpty()) {
      asked.forEach(id -> all.putIfAbsent(id, ""));
    }
    return all;
  }

  /**
   * Checks the values in an answer. One that is blank or cannot be read makes it wrong.
   *
   * @param within the error allowed in each value, as a share of the true value
   * @throws RefusedException if an id is unknown, or it has prices where no prices are optimal
   */
  public Grade grade(Answer answer, double within) {
    if (!(within >= 0 && within < 1)) {
      throw new IllegalArgumentException("within must be at least 0 and below 1");
    }
    if (answer.rates().isEmpty() && answer.prices().isEmpty()) {
      return Grade.wrong(List.of("The answer has no rates and no prices."));
    }
    if (!answer.prices().isEmpty()) {
      requirePrices();
    }
    AnswerValues values = new AnswerValues(posed, text.mbps(), answer);
    return values.faults().isEmpty()
        ? grade(values.rates(), values.prices(), within)
        : Grade.wrong(values.faults());
  }

  private void requirePrices() {
    if (!reference.hasPrices()) {
      throw new RefusedException(
          (posed.mix().maxMin()
                  ? "Max-min fairness has no prices."
                  : "No prices make the flows buy the optimal rates, because some utilities are not concave.")
              + " Give only the rates.");
    }
  }

  private Grade grade(double[] rates, double[] prices, double within) {
    Margin rateMargin = Margin.of(within, reference.rates);
    Margin priceMargin = Margin.of(within, reference.prices);
    boolean hasRates = !Arrays.stream(rates).allMatch(Double::isNaN);
    boolean hasPrices = !Arrays.stream(prices).allMatch(Double::isNaN);
    boolean ratesRight = new OptimalRates(reference, rateMargin).areNear(rates);
    boolean pricesRight = !hasPrices || new OptimalPrices(reference, priceMargin).areNear(prices);
    if (ratesRight && pricesRight) {
      return Grade.RIGHT;
    }
    RateFindings ofRates = new RateFindings(reference, text, rateMargin, rates);
    List<String> findings = new ArrayList<>(ratesRight ? List.of() : ofRates.ofCapacity());
    List<String> disagreements =
        hasRates && hasPrices
            ? new PriceFindings(reference, text, priceMargin, prices).against(rates)
            : List.of();
    if (!ratesRight && findings.isEmpty() && disagreements.isEmpty()) {
      findings.addAll(ofRates.ofSharing());
    }
    findings.addAll(disagreements);
    if (!pricesRight && disagreements.isEmpty()) {
      findings.addAll(new PriceFindings(reference, text, priceMargin, prices).alone());
    }
    if (hasRates && hasPrices && (ratesRight || pricesRight)) {
      findings.add(
          0,
          ratesRight
              ? "The rates are right, but the prices are not."
              : "The prices are right, but the rates are not.");
    }
    return Grade.wrong(findings);
  }
}
