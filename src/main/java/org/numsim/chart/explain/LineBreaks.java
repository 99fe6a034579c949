package org.numsim.chart.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** Cuts a line into rows. A formula is cut at its outermost signs, as a typesetter would cut it. */
@API(status = API.Status.INTERNAL)
public final class LineBreaks {
  /**
   * A row is not cut before this part of it is full, unless the rest fits in one row or no later
   * cut fits.
   */
  private static final double LEAST_FILL = 0.28;

  /** The cost of a cut that is at no sign, as in "2 log x". */
  private static final int NO_SIGN = 100;

  private LineBreaks() {}

  /**
   * The rows of a line's text.
   *
   * @param width measures a part of the text
   * @param first the room in the first row
   * @param later the room in each other row
   */
  public static List<String> rows(
      MathLine line, ToDoubleFunction<String> width, double first, double later) {
    String text = line.text();
    NavigableMap<Integer, Integer> costs = costs(line);
    List<String> rows = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      double room = from == 0 ? first : later;
      int cut = -1;
      int least = Integer.MAX_VALUE;
      for (Map.Entry<Integer, Integer> place : costs.tailMap(from, false).entrySet()) {
        double filled = width.applyAsDouble(text.substring(from, place.getKey()).stripTrailing());
        if (filled > room && cut >= 0) {
          break;
        }
        boolean wasteful =
            filled < LEAST_FILL * room
                && width.applyAsDouble(text.substring(place.getKey())) > later;
        int cost = place.getValue() + (wasteful ? NO_SIGN / 2 : 0);
        if (cost <= least) {
          least = cost;
          cut = place.getKey();
        }
      }
      rows.add(text.substring(from, cut).stripTrailing());
      from = cut;
    }
    return rows;
  }

  /** The places where a row may end, and how bad each is. A row never ends with a sign. */
  private static NavigableMap<Integer, Integer> costs(MathLine line) {
    String text = line.text();
    NavigableMap<Integer, Integer> costs = new TreeMap<>(Map.of(text.length(), 0));
    int brackets = 0;
    boolean script = false;
    for (int at = 1; at < text.length(); at++) {
      char before = text.charAt(at - 1);
      char last = text.charAt(Math.max(at - 2, 0));
      char next = text.charAt(at);
      brackets += before == '(' ? 1 : before == ')' ? -1 : 0;
      script = before == '{' || (script && before != '}');
      if (before == ' ' && !script && !(line.isFormula() && "+−×/=≤≥".indexOf(last) >= 0)) {
        int sign =
            last == ','
                ? 0
                : "+−=≤≥".indexOf(next) >= 0 ? 1 : "×/".indexOf(next) >= 0 ? 2 : NO_SIGN;
        costs.put(at, line.isFormula() ? 3 * Math.max(brackets, 0) + sign : 0);
      }
    }
    return costs;
  }
}
