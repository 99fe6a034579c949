package org.numsim.network;

import java.util.List;
import org.apiguardian.api.API;

/** What a rate is worth to a flow: a function U, which is usually increasing and concave. */
public interface Utility {
  /** U(x). */
  double value(double rate);

  /** U′(x). */
  double marginal(double rate);

  /** The rate that maximises U(x) − price · x over x ≥ 0; infinite when there is no maximum. */
  double demand(double price);

  /**
   * The best rate within some bounds. A utility that is not concave must search the whole range.
   */
  default double demand(double price, double min, double cap) {
    return Math.max(min, Math.min(demand(price), cap));
  }

  /** Whether U is concave between these rates. */
  default boolean concave(double min, double cap) {
    return true;
  }

  /**
   * The parts of a range on which U is concave, in order, each as its lowest and highest rate. U is
   * convex between them. An end of the range that lies on no such part is listed by itself.
   */
  @API(status = API.Status.INTERNAL)
  default List<double[]> concavePieces(double min, double cap) {
    return List.of(new double[] {min, cap});
  }

  /** A price above 0 of the size that matters to the flow at this rate; as a rule, U′(x). */
  default double typicalPrice(double rate) {
    return marginal(rate);
  }

  /** A utility like this one with another weight; by default the α-fair one of the same α. */
  default Utility withWeight(double weight) {
    return new AlphaFair(weight, alpha());
  }

  /** |dx/dq| where the demand is {@code rate}, which is 1 / |U″(x)|. */
  double slope(double rate);

  /** The w of the α-fair utility that this one is, or approaches at high rates. */
  double weight();

  /** The α of the α-fair utility that this one is, or approaches at high rates. */
  double alpha();

  /**
   * Whether {@link #weight} and {@link #alpha} describe its shape, so that it keeps rising and its
   * curvature is least at an end of any range.
   */
  @API(status = API.Status.INTERNAL)
  default boolean likeAlphaFair() {
    return true;
  }

  /** U(to) − U(from). Implementations avoid the cancellation of the plain difference. */
  default double gain(double from, double to) {
    return value(to) - value(from);
  }
}
