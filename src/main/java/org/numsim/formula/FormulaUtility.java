package org.numsim.formula;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.network.Figures;
import org.numsim.network.Utility;

/**
 * A weight times a user's formula of the rate x, such as log(1 + x). It need not be concave or
 * increasing. A flow's demand is then the global maximum of U(x) − q · x over its range. Immutable.
 */
public final class FormulaUtility implements Utility {
  /** Within this relative distance, integrating U′ is more exact than subtracting two values. */
  private static final double NEAR = 1e-4;

  private static final double LEAST_SCALE = 1e-250;
  private static final double GREATEST_SLOPE = 1e200;

  private final FormulaCurve curve;
  private final double weight;

  private FormulaUtility(FormulaCurve curve, double weight) {
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("weight must be above 0, not " + Figures.brief(weight));
    }
    this.curve = curve;
    this.weight = weight;
  }

  /**
   * Parses a formula of x, and finds where it is concave. That takes about a millisecond, so use
   * {@link #withWeight} for further flows.
   *
   * @throws IllegalArgumentException with the column, the cause and a suggestion
   */
  public static FormulaUtility of(String formula) {
    return new FormulaUtility(new FormulaCurve(formula), 1);
  }

  @Override
  public FormulaUtility withWeight(double changed) {
    return changed == weight ? this : new FormulaUtility(curve, changed);
  }

  /** The formula as it was written, without the weight. */
  public String formula() {
    return curve.text();
  }

  /**
   * Why a flow with this range of rates cannot have this utility, if it cannot. A formula may end
   * below the top of the range, as log(10 − x) does. The flow then never asks for more.
   */
  public Optional<String> objection(double min, double cap) {
    if (curve.lowest() > min * (1 + 1e-9)) {
      return Optional.of(
          "%s has no value below x = %s. Give the flow a min of %2$s or more."
              .formatted(formula(), Figures.rounded(curve.lowest(), 9)));
    }
    return curve.overflow() < cap
        ? Optional.of(
            "%s has terms that are too large to compute near x = %s. Scale x down, or give the flow a max."
                .formatted(formula(), Figures.rounded(curve.overflow(), 2)))
        : Optional.empty();
  }

  @Override
  public double value(double rate) {
    return weight * curve.value(rate);
  }

  @Override
  public double marginal(double rate) {
    return weight * curve.marginal(rate);
  }

  @Override
  public double demand(double price) {
    double rate = demand(price, 0, Concavity.GREATEST_RATE);
    return rate < Concavity.GREATEST_RATE ? rate : Double.POSITIVE_INFINITY;
  }

  @Override
  public double demand(double price, double min, double cap) {
    return curve.demand(price / weight, min, cap);
  }

  /** Where U is not curved downwards, demand jumps. The slope of w · log x then takes its place. */
  @Override
  public double slope(double rate) {
    double slope = -1 / (weight * curve.function().second(curve.defined(rate)));
    return slope >= 0 && slope < Double.POSITIVE_INFINITY
        ? Math.min(slope, GREATEST_SLOPE)
        : Math.min((rate > 0 ? rate : 1) / typicalPrice(rate), GREATEST_SLOPE);
  }

  /** U′ is 0 at the top of a utility that levels off, so the slope at half the rate counts too. */
  @Override
  public double typicalPrice(double rate) {
    double scale = curve.steeperSlope(rate);
    for (double other = rate / 4;
        !(scale > LEAST_SCALE) && other > Concavity.LEAST_RATE;
        other /= 2) {
      scale = Math.abs(curve.marginal(other));
    }
    return weight * (scale > LEAST_SCALE ? scale : 1);
  }

  @Override
  public double gain(double from, double to) {
    if (from == to) {
      return 0;
    }
    double before = curve.value(from);
    double plain = curve.value(to) - before;
    if (Math.abs(to - from) > NEAR * from) {
      return weight * plain;
    }
    double integral = (to - from) * curve.marginal((from + to) / 2);
    // A kink between the two rates spoils the integral, and then the plain difference is better.
    boolean agree = Math.abs(integral - plain) <= 16 * Math.ulp(before);
    return weight * (agree ? integral : plain);
  }

  @Override
  public double weight() {
    return weight;
  }

  /**
   * A formula has no α. This is 0 if it has a straight piece, as a linear utility has, and else 1.
   */
  @Override
  @API(status = API.Status.INTERNAL)
  public boolean likeAlphaFair() {
    return false;
  }

  @Override
  public double alpha() {
    return curve.straight() ? 0 : 1;
  }

  @Override
  public List<double[]> concavePieces(double min, double cap) {
    return curve.pieces(min, cap);
  }

  @Override
  public boolean concave(double min, double cap) {
    return curve.concave(min, cap);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FormulaUtility same
        && weight == same.weight
        && formula().equals(same.formula());
  }

  @Override
  public int hashCode() {
    return Objects.hash(formula(), weight);
  }

  @Override
  public String toString() {
    return weight == 1 ? formula() : Figures.brief(weight) + " * (" + formula() + ")";
  }
}
