package org.numsim.grade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.io.text.RateText;
import org.numsim.io.text.TextEncoding;
import org.numsim.network.Network;

/** Knows the headings that name a flow's rate or a link's price: x1, rate:x1, Price of L1. */
final class AnswerColumns {
  /**
   * What a column holds.
   *
   * @param unit the unit of a rate, if the heading states one
   */
  record AnswerColumn(boolean price, String id, String unit) {
    String describe() {
      return (price ? "the price of link " : "the rate of flow ") + id;
    }
  }

  private static final Pattern BRACKETED = Pattern.compile("(.+?)\\h*[(\\[]([^()\\[\\]]+)[)\\]]");
  private static final String WORD = "(rate|flow|price|link)s?";
  private static final Pattern BEFORE =
      Pattern.compile("(?i)" + WORD + "(?: (?:of|for|on))?(?: flow| link)?[ :_.-]+(.+)");
  private static final Pattern AFTER = Pattern.compile("(?i)(.+?)[ :_.-]+" + WORD);

  /** The words and marks around a name in an online form's "What is the rate of x1?", or in x1*. */
  private static final Pattern QUESTION =
      Pattern.compile("(?i)^# ?|^(?:what is )?(?:the )?(?:optimal )?| ?[*?:]+$");

  /** By id, and by id or label in lower case. */
  private final Map<String, List<AnswerColumn>> exact = new HashMap<>();

  private final Map<String, List<AnswerColumn>> loose = new HashMap<>();

  AnswerColumns(Network network) {
    for (int flow = 0; flow < network.flowCount(); flow++) {
      add(new AnswerColumn(false, network.flowId(flow), ""), network.flowLabel(flow));
    }
    for (int link = 0; link < network.linkCount(); link++) {
      String id = network.links().get(link).id();
      add(new AnswerColumn(true, id, ""), network.topology().linkLabel(link));
    }
  }

  private void add(AnswerColumn column, String label) {
    exact.computeIfAbsent(column.id, key -> new ArrayList<>()).add(column);
    for (String name : List.of(column.id, label)) {
      loose.computeIfAbsent(folded(name), key -> new ArrayList<>()).add(column);
    }
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replace("→", "->").replaceAll("[\\h_]", "");
  }

  /** All that a heading may mean: nothing if it is not about an answer, and usually one thing. */
  List<AnswerColumn> meanings(String heading) {
    List<AnswerColumn> direct = named(heading, "");
    if (!direct.isEmpty()) {
      return direct;
    }
    String text =
        QUESTION.matcher(TextEncoding.toHalfWidth(heading).replaceAll("\\s+", " ")).replaceAll("");
    Matcher bracketed = BRACKETED.matcher(text);
    if (!bracketed.matches()) {
      return qualified(text);
    }
    String inside = bracketed.group(2);
    if (!RateText.isUnit(inside)) {
      return qualified(bracketed.group(1) + " " + inside);
    }
    return qualified(bracketed.group(1)).stream()
        .filter(column -> !column.price)
        .map(column -> new AnswerColumn(false, column.id, inside))
        .toList();
  }

  /** The id of the only link, or flow, that has this name; else the name itself. */
  String id(String name, boolean ofLink) {
    List<AnswerColumn> found = named(name, ofLink ? "link" : "flow");
    return found.size() == 1 ? found.get(0).id : name;
  }

  private List<AnswerColumn> qualified(String text) {
    Matcher before = BEFORE.matcher(text);
    Matcher after = AFTER.matcher(text);
    List<AnswerColumn> found = named(text, "");
    if (found.isEmpty() && before.matches()) {
      found = named(before.group(2), before.group(1));
    }
    return found.isEmpty() && after.matches() ? named(after.group(1), after.group(2)) : found;
  }

  private List<AnswerColumn> named(String name, String word) {
    boolean price = word.matches("(?i)price|link");
    for (List<AnswerColumn> candidates :
        List.of(exact.getOrDefault(name, List.of()), loose.getOrDefault(folded(name), List.of()))) {
      List<AnswerColumn> found =
          candidates.stream()
              .filter(each -> word.isEmpty() || each.price == price)
              .distinct()
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
