package org.numsim.optimum.envelope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Utility;

/**
 * The least concave function that lies above a utility on a range of rates. It follows the utility,
 * except on some chords. Every price gives it the same best net utility as the utility itself.
 */
final class ConcaveEnvelope implements Utility {
  private static final int MOST_STEPS = 100;

  /** A straight part, which touches the utility at both ends. */
  record Chord(double from, double to, double slope) {}

  private final Utility utility;
  private final double low;
  private final double high;
  private final List<Chord> chords = new ArrayList<>();

  /** Joins the concave pieces from left to right, and drops each that a chord passes above. */
  ConcaveEnvelope(Utility utility, double low, double high) {
    this.utility = utility;
    this.low = low;
    this.high = high;
    List<double[]> touched = new ArrayList<>();
    for (double[] piece : utility.concavePieces(low, high)) {
      while (!touched.isEmpty()) {
        Chord chord = commonTangent(touched.get(touched.size() - 1), piece);
        if (chords.isEmpty() || chord.slope() < chords.get(chords.size() - 1).slope()) {
          chords.add(chord);
          break;
        }
        chords.remove(chords.size() - 1);
        touched.remove(touched.size() - 1);
      }
      touched.add(piece);
    }
  }

  /** Newton's method on the price at which both pieces give the same net utility. */
  private Chord commonTangent(double[] left, double[] right) {
    Chord chord = between(Math.max(left[0], left[1] / 2), right[1]);
    for (int step = 0; step < MOST_STEPS; step++) {
      double from = utility.demand(chord.slope(), left[0], left[1]);
      double to = utility.demand(chord.slope(), right[0], right[1]);
      if (from >= to || (from == chord.from() && to == chord.to())) {
        break;
      }
      chord = between(from, to);
    }
    return chord;
  }

  private Chord between(double from, double to) {
    return new Chord(from, to, utility.gain(from, to) / (to - from));
  }

  @Nullable Chord chordAt(double rate) {
    for (Chord chord : chords) {
      if (chord.from() <= rate && rate <= chord.to()) {
        return chord;
      }
    }
    return null;
  }

  @Override
  public double value(double rate) {
    Chord chord = chordAt(rate);
    return chord == null
        ? utility.value(rate)
        : utility.value(chord.from()) + chord.slope() * (rate - chord.from());
  }

  @Override
  public double gain(double from, double to) {
    Chord first = chordAt(from);
    Chord second = chordAt(to);
    if (first == null && second == null) {
      return utility.gain(from, to);
    }
    return first != null && first.equals(second)
        ? first.slope() * (to - from)
        : value(to) - value(from);
  }

  @Override
  public double marginal(double rate) {
    double within = Math.max(low, Math.min(rate, high));
    Chord chord = chordAt(within);
    return chord == null ? utility.marginal(within) : chord.slope();
  }

  @Override
  public double typicalPrice(double rate) {
    return chords.stream()
        .mapToDouble(chord -> Math.abs(chord.slope()))
        .reduce(utility.typicalPrice(rate), Math::max);
  }

  @Override
  public double demand(double price) {
    return utility.demand(price, low, high);
  }

  @Override
  public double slope(double rate) {
    return utility.slope(rate);
  }

  @Override
  public double weight() {
    return utility.weight();
  }

  /** A chord is straight, as a linear utility is. */
  @Override
  public double alpha() {
    return 0;
  }
}
