package org.numsim.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.numsim.network.Figures;
import org.numsim.network.Network;

/** The names and numbers in findings. */
record FindingText(Network network, boolean mbps) {
  /** So many flows or links are named in one sentence, or get the same finding. */
  private static final int MOST_NAMED = 4;

  /** "flow a", or "flows a and b". */
  String flows(int... flows) {
    return named("flow", flows, network::flowLabel);
  }

  String links(int... links) {
    return named("link", links, network.topology()::linkLabel);
  }

  private static String named(String kind, int[] numbers, IntFunction<String> name) {
    return named(kind, IntStream.of(numbers).mapToObj(name).toList());
  }

  static String named(String kind, List<String> names) {
    return kind + (names.size() > 1 ? "s " : " ") + listed(names);
  }

  /** "a, b and c", or "a, b, c, d and 7 more". */
  static String listed(List<String> all) {
    List<String> parts = new ArrayList<>(all);
    if (all.size() > MOST_NAMED + 1) {
      parts = new ArrayList<>(all.subList(0, MOST_NAMED));
      parts.add(all.size() - MOST_NAMED + " more");
    }
    String last = parts.remove(parts.size() - 1);
    return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
  }

  /** The first few findings of one kind, and a count of the rest. */
  static List<String> few(List<String> findings, String kind) {
    if (findings.size() <= MOST_NAMED + 1) {
      return findings;
    }
    List<String> kept = new ArrayList<>(findings.subList(0, MOST_NAMED));
    kept.add("There are such faults at %s more %ss.".formatted(findings.size() - MOST_NAMED, kind));
    return kept;
  }

  String rate(double rate) {
    return number(rate) + (mbps ? " Mbps" : "");
  }

  static String number(double value) {
    return value == Double.POSITIVE_INFINITY ? "infinite" : Figures.rounded(value, 4);
  }

  static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
