package org.numsim.method.timed;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apiguardian.api.API;
import org.numsim.method.Common;
import org.numsim.method.Continuous;
import org.numsim.method.Quantity;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.TcpMethod;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Timeline;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.RateAccuracy;
import org.numsim.tcp.TcpModel;
import org.numsim.tcp.setup.Subflows;

/** What the fluid and the packet model share: the sources and queues, and the prediction. */
@API(status = API.Status.INTERNAL)
public abstract class TcpRun implements Continuous {
  /** A new prediction costs a solve, so it is made once in a round for each so many flows. */
  private static final int FLOWS_A_ROUND = 20;

  static final String TOO_SHORT =
      " That is a short time for these round trips; try a longer --duration.";

  private final TcpModel model;
  private double[] hidden = new double[0];
  private Optional<Network> implied = Optional.empty();
  private long roundsSincePrediction;

  TcpRun(Setup setup) {
    model = new TcpModel(setup.scenario(), setup.network(), setup.settings().overrides());
  }

  /** The time at which the run ends: as the settings say, or so long after the last change. */
  static double endTime(Setup setup, double now, double defaultLength) {
    double lastChange = Math.max(new Timeline(setup.scenario()).lastChange(), now);
    return setup.settings().find(TcpMethod.DURATION).orElse(lastChange + defaultLength);
  }

  /** Refuses to go on in the other model, whose state is of another kind. */
  final void requireSameModel(Setup setup) {
    if (setup.settings().find(Common.PACKETS).orElse(false) != (this instanceof PacketRun)) {
      throw new RefusedException("A run cannot switch between packets and fluid; reset first.");
    }
  }

  /** How far the mean rates are from their prediction, as a sentence. */
  final String distance(Optimum optimum) {
    double[] errors = errors(optimum);
    int worst = Math.max(new ArrayRealVector(errors, false).getMaxIndex(), 0);
    String percent = Figures.rounded(100 * errors[worst], 2);
    return errors.length == 1
        ? "The mean rate is %s%% from its prediction.".formatted(percent)
        : "Every mean rate is within %s%% of its prediction, and flow '%s' is furthest from it."
            .formatted(percent, model.network().flowLabel(worst));
  }

  final double[] errors(Optimum optimum) {
    return RateAccuracy.errors(model.network(), mean().rates(), optimum.rates());
  }

  /** A state of the subflows as one of the flows, with their totals and their split. */
  final State byFlow(State each) {
    Subflows subflows = model.subflows();
    Map<Quantity, double[]> extras = new EnumMap<>(each.extras());
    extras.replaceAll(
        (quantity, values) ->
            quantity == Quantity.RTT
                ? subflows.means(values, each.rates())
                : quantity.ofFlows() ? subflows.totals(values) : values);
    return new State(
        subflows.totals(each.rates()), each.prices(), extras, subflows.split(each.rates()));
  }

  /** Makes the prediction for sources that mistake these queueing delays for propagation. */
  final void predict(double[] hiddenDelays) {
    hidden = hiddenDelays;
    implied = model.implied(hidden);
    roundsSincePrediction = 0;
  }

  /** A source that has seen a shorter round trip now has another utility. */
  final void reviewPrediction(double[] hiddenDelays) {
    if (++roundsSincePrediction >= Math.min(hidden.length / FLOWS_A_ROUND, 100)
        && !Arrays.equals(hidden, hiddenDelays)) {
      predict(hiddenDelays);
    }
  }

  @Override
  public final TcpModel model() {
    return model;
  }

  @Override
  public final Optional<Network> implied() {
    return implied;
  }
}
