package org.numsim.agents;

import org.apiguardian.api.API;
import org.numsim.dual.ScaledStep;

/**
 * A link's side of {@code adaptive} when messages arrive late. Late messages cause oscillations,
 * and momentum from the last round would amplify them. So the link measures how fast its price
 * moved over a window that is long enough for them to die out, and keeps a part of that speed
 * through the next window. It has no convergence proof.
 */
@API(status = API.Status.INTERNAL)
public final class WindowedPricing implements Pricing {
  /** The link's rule, after its sums. */
  public static final Equation RULE =
      ScaledPricing.step(
          "It moves its price by load minus capacity, divided by S. The momentum m is a part of the price's mean speed over many earlier rounds.",
          "λ_{new}",
          " + [m]");

  /** How many round trips of a message fit in one window. */
  private static final double ROUND_TRIPS = 3;

  /**
   * Momentum restarts when the mean speed falls below this part of its peak. A price slows down by
   * about this much before it passes its optimum. The sign of the excess would show that moment
   * too, but lost messages and skipped rounds make that sign random.
   */
  private static final double SLOWED = 0.7;

  /** The mean speed covers about this part of the windows since the last restart. */
  private static final double SMOOTHING = 0.2;

  private final double gain;
  private final double window;
  private double price;

  /** The price when this window began. */
  private double windowPrice;

  /** The rounds since this window began. */
  private long windowRounds;

  /** The rounds since the last update. */
  private long skipped;

  /** What momentum adds to the price in each round. */
  private double velocity;

  private double meanSpeed;

  /** The mean speed of largest size since the last restart, with its sign. */
  private double peakSpeed;

  /** The windows since the last restart. */
  private int streak;

  // The terms of the last update.
  private double lastPrice;
  private double lastMomentum;

  /** Starts at rest at {@code price}. */
  public WindowedPricing(double price, double gain, Signalling signalling) {
    this.price = price;
    this.windowPrice = price;
    this.gain = gain;
    double awake = signalling.updateProbability();
    // Skipped rounds stretch the link's time, and a flow also waits before it answers.
    this.window = ROUND_TRIPS * (1 / signalling.stableGain() + 1 - awake) / awake;
  }

  @Override
  public void update(Report traffic, double capacity) {
    long rounds = skipped + 1;
    skipped = 0;
    lastPrice = price;
    lastMomentum = velocity * rounds;
    double step = ScaledPricing.step(traffic, capacity) + lastMomentum / gain;
    price = ScaledStep.price(price, step, gain, traffic.marginal());
    windowRounds += rounds;
    if (windowRounds >= window) {
      endWindow();
    }
  }

  private void endWindow() {
    double speed = (price - windowPrice) / windowRounds;
    meanSpeed += (speed - meanSpeed) / (1 + SMOOTHING * streak);
    if (Math.signum(peakSpeed) * meanSpeed < SLOWED * Math.abs(peakSpeed)) {
      streak = 0;
      peakSpeed = 0;
    } else if (Math.abs(meanSpeed) > Math.abs(peakSpeed)) {
      peakSpeed = meanSpeed;
    }
    velocity = ScaledStep.momentum(streak) * speed;
    streak += peakSpeed == 0 ? 0 : 1;
    windowPrice = price;
    windowRounds = 0;
  }

  @Override
  public void skip() {
    skipped++;
  }

  @Override
  public double price() {
    return price;
  }

  @Override
  public Calculation lastUpdate() {
    double before = lastPrice;
    double momentum = lastMomentum;
    double after = price;
    return sheet ->
        ScaledPricing.writeStep(
            sheet.let("step", gain).let("λ", before).let("m", momentum), RULE, after);
  }
}
