package org.numsim.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.network.AlphaFair;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Route;
import org.numsim.network.Transport.Protocol;

/** The settings that the run loop or several methods read. A method declares its own beside it. */
public final class Common {
  /** Overrides every flow's α. */
  public static final Setting<Double> ALPHA =
      new Setting<>(
          "alpha",
          "Overrides every flow's alpha: 0 is throughput, 1 proportional fairness, or max-min.",
          "0 or more, or max-min",
          text ->
              text.equalsIgnoreCase("max-min")
                  ? Optional.of(AlphaFair.MAX_MIN)
                  : Setting.fraction(text).filter(alpha -> alpha >= 0));

  /** Overrides how many paths a flow between two nodes may use. */
  public static final Setting<Integer> PATHS =
      new Setting<>(
          "paths",
          "How many least-cost paths a flow between two nodes may use, or any (default 1).",
          "a whole number from 1 to 100, or any",
          text ->
              text.equalsIgnoreCase("any")
                  ? Optional.of(Route.Among.ANY)
                  : Setting.fraction(text)
                      .filter(count -> count == Math.rint(count) && count >= 1 && count <= 100)
                      .map(Double::intValue));

  /** What the certificate must reach. */
  public static final Setting<Double> TOLERANCE =
      Setting.number(
          "tolerance",
          "What the gap and the residual must both reach (default 1e-6).",
          "above 0 and below 1",
          tolerance -> tolerance > 0 && tolerance < 1);

  /** Threads for the solver. */
  public static final Setting<Long> THREADS =
      Setting.whole("threads", "Threads for the solver (default: all processors).", 1, 1024);

  /** Which rates are reported. */
  public static final Setting<Average> AVERAGE =
      Setting.choice(
          "average",
          "The rates to report: none (the last, default), running, sliding or weighted.",
          Average.values());

  /** An exact number of rounds. */
  public static final Setting<Long> ROUNDS =
      Setting.whole("rounds", "Runs exactly this many rounds.", 0, Long.MAX_VALUE);

  /** When to give up. */
  public static final Setting<Long> MAX_ROUNDS =
      Setting.whole(
          "max-rounds", "Gives up after this many rounds (default 100000).", 0, Long.MAX_VALUE);

  /** Whether the trace holds the theorems' bounds. */
  public static final Setting<Boolean> BOUNDS =
      Setting.flag("bounds", "Records the theorems' bounds beside the errors that they bound.");

  /** The step size or gain. */
  public static final Setting<Double> STEP =
      Setting.positive("step", "A number or a fraction (1/363); default: the method's safe step.");

  /** Every link agent's first price. */
  public static final Setting<Double> START_PRICE =
      Setting.number(
          "start-price",
          "Every link's first price; default: the method's own.",
          "0 or more",
          price -> price >= 0);

  /** Signalling delay. */
  public static final Setting<Long> DELAY =
      Setting.whole("delay", "The rounds that a message takes, each way.", 0, 100_000);

  /** Signalling loss. */
  public static final Setting<Double> LOSS =
      Setting.number(
          "loss",
          "The probability that a message is lost.",
          "0 or more and below 1",
          loss -> loss >= 0 && loss < 1);

  /** Asynchrony. */
  static final Setting<Double> UPDATE_PROBABILITY =
      Setting.number(
          "update-probability",
          "The probability that an agent acts in a round (default 1).",
          "above 0 and at most 1",
          probability -> probability > 0 && probability <= 1);

  /** Measurement noise. */
  static final Setting<Double> NOISE =
      Setting.number(
          "noise",
          "The standard deviation of a link's measured load, as a fraction of it.",
          "0 or more",
          noise -> noise >= 0);

  /** The seed of every random draw. */
  public static final Setting<Long> SEED =
      Setting.whole("seed", "Fixes every random draw (default 1).", 0, Long.MAX_VALUE);

  /** Overrides every flow's TCP protocol. */
  public static final Setting<Protocol> PROTOCOL =
      Setting.choice(
          "protocol",
          "Every flow's TCP, and so its utility: reno, cubic, dctcp, bbr, vegas, fast, kelly, lia or olia.",
          Protocol.values());

  /** Overrides every link's queue. */
  public static final Setting<Discipline> QUEUE =
      Setting.choice(
          "queue",
          "Every link's queue under TCP: droptail, red, rem, step, codel or pie.",
          Discipline.values());

  /** Whether TCP is simulated packet by packet, and not as a fluid. */
  public static final Setting<Boolean> PACKETS =
      Setting.flag("packets", "For tcp, simulates every packet in place of the fluid model.");

  /** What the solver reads. */
  public static final List<Setting<?>> SOLVING =
      List.of(ALPHA, PATHS, TOLERANCE, THREADS, PROTOCOL, QUEUE);

  /** What the run loop reads besides, whatever the method. */
  static final List<Setting<?>> RUNNING = List.of(AVERAGE, ROUNDS, MAX_ROUNDS, BOUNDS, SEED);

  /** Those of the above that mean nothing to a method that runs in seconds. */
  static final List<Setting<?>> IN_ROUNDS_ONLY = List.of(ALPHA, AVERAGE, BOUNDS);

  /** What every method with agents reads. */
  static final List<Setting<?>> SIGNALLING =
      List.of(START_PRICE, DELAY, LOSS, UPDATE_PROBABILITY, NOISE);

  private Common() {}

  /** A method's own settings, and those that all agents read: the start price and signalling. */
  @API(status = API.Status.INTERNAL)
  public static List<Setting<?>> withSignalling(Setting<?>... own) {
    return Stream.concat(Stream.of(own), SIGNALLING.stream()).toList();
  }
}
