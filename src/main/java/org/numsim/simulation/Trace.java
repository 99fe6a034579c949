package org.numsim.simulation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.numsim.method.Quantity;

/**
 * The history of a run, thinned to about two thousand samples however long it is. Immutable.
 *
 * @param flows the flows whose history is kept: all of a small network's, or a sensible few,
 *     ordered so that the first several are a fair selection
 * @param links likewise, the most expensive first when there are many
 * @param bounds the theorems that are recorded
 * @param inSeconds whether time is in seconds, not rounds
 */
public record Trace(
    List<Sample> samples,
    List<Subject> flows,
    List<Subject> links,
    List<Bound> bounds,
    List<Epoch> epochs,
    boolean inSeconds) {

  /**
   * A flow or link whose history is kept.
   *
   * @param slot its place among the trace's flows or links
   */
  public record Subject(int slot, String id, String label) {}

  /** A theorem and the error that it bounds, in words. */
  public record Bound(String theorem, String error) {}

  /** An error, and the most that a theorem allows it to be. */
  public record Bounded(double measured, double bound) {}

  /**
   * One moment.
   *
   * @param values each quantity by slot; shorter than the subjects if some were added later
   */
  public record Sample(
      long round,
      double time,
      double utility,
      double gap,
      double residual,
      Map<Quantity, double[]> values,
      Map<Bound, Bounded> bounded,
      @API(status = API.Status.INTERNAL) SampleDetails details) {
    /** A moment with no details. */
    public Sample(
        long round,
        double time,
        double utility,
        double gap,
        double residual,
        Map<Quantity, double[]> values,
        Map<Bound, Bounded> bounded) {
      this(round, time, utility, gap, residual, values, bounded, SampleDetails.NONE);
    }

    /** One subject's value, or NaN if it was not recorded at this moment. */
    public double value(Quantity quantity, Subject subject) {
      double[] bySlot = values.get(quantity);
      return bySlot == null || subject.slot() >= bySlot.length
          ? Double.NaN
          : bySlot[subject.slot()];
    }

    @API(status = API.Status.INTERNAL)
    public Sample blanked(boolean ofFlows, int slot) {
      Map<Quantity, double[]> kept = new EnumMap<>(values);
      kept.replaceAll(
          (quantity, bySlot) -> {
            if (quantity.ofFlows() != ofFlows || slot >= bySlot.length) {
              return bySlot;
            }
            double[] copy = bySlot.clone();
            copy[slot] = Double.NaN;
            return copy;
          });
      return new Sample(round, time, utility, gap, residual, kept, bounded, details);
    }
  }

  /** One number from each sample, as in {@code column(Sample::time)}. */
  public double[] column(ToDoubleFunction<Sample> field) {
    return samples.stream().mapToDouble(field).toArray();
  }

  /** One subject's history, with NaN where it was not recorded. */
  public double[] column(Quantity quantity, Subject subject) {
    return column(sample -> sample.value(quantity, subject));
  }

  /** Whether the latest sample has this quantity. */
  public boolean has(Quantity quantity) {
    return samples.get(samples.size() - 1).values().containsKey(quantity);
  }

  /** The flows or the links, whichever the quantity belongs to. */
  public List<Subject> subjects(Quantity quantity) {
    return quantity.ofFlows() ? flows : links;
  }
}
