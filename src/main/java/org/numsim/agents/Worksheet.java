package org.numsim.agents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Figures;

/**
 * Collects the calculation of one agent in one round. Every value on it is one that the agent used
 * or got; the sheet calculates nothing.
 */
@API(status = API.Status.INTERNAL)
public final class Worksheet {
  /** Stands for the next input in a {@link Line#pattern()}. */
  private static final String INPUT = "#";

  private static final Pattern SYMBOL = Pattern.compile("\\[([^]]+)]");

  /** A longer sum has one term for all of its smallest ones. */
  private static final int MOST_TERMS = 6;

  /** A symbol and its value. */
  @API(status = API.Status.INTERNAL)
  public record NamedValue(String symbol, double value) {}

  /**
   * One step of the calculation.
   *
   * @param caption may be empty
   * @param result null if the step is only a remark
   * @param pattern the formula; empty if the result does not come from one
   */
  @API(status = API.Status.INTERNAL)
  public record Line(
      String caption, @Nullable NamedValue result, String pattern, List<NamedValue> inputs) {
    /** The formula with a text in the place of each input, given the input's number. */
    public String filled(IntFunction<String> texts) {
      String[] parts = pattern.split(INPUT, -1);
      StringBuilder formula = new StringBuilder(parts[0]);
      for (int k = 1; k < parts.length; k++) {
        formula.append(texts.apply(k - 1)).append(parts[k]);
      }
      return formula.toString();
    }
  }

  private final IntFunction<String> flowNames;
  private final IntFunction<String> linkNames;
  private final Map<String, Double> values = new HashMap<>();
  private final Map<String, Runnable> definitions = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();

  /** The names are used as subscripts. */
  public Worksheet(IntFunction<String> flowNames, IntFunction<String> linkNames) {
    this.flowNames = flowNames;
    this.linkNames = linkNames;
  }

  String flowName(int flow) {
    return flowNames.apply(flow);
  }

  String linkName(int link) {
    return linkNames.apply(link);
  }

  /** Gives a symbol its value for the lines that follow. */
  public Worksheet let(String symbol, double value) {
    values.put(symbol, value);
    return this;
  }

  /** Says how to write the line for a symbol, in case a later line uses it. */
  public void whenUsed(String symbol, Runnable definition) {
    definitions.put(symbol, definition);
  }

  /** The value of a symbol. */
  public double value(String symbol) {
    Runnable definition = definitions.remove(symbol);
    if (definition != null) {
      definition.run();
    }
    return Objects.requireNonNull(values.get(symbol), symbol);
  }

  /** Adds a sentence. */
  public void remark(String sentence) {
    lines.add(new Line(sentence, null, "", List.of()));
  }

  /** Adds a result that does not come from a formula. */
  public void state(String caption, String symbol, double result) {
    write(new Equation(caption, symbol, ""), result);
  }

  /** Adds an equation, whose symbols must have values, with the result that the agent got. */
  public void write(Equation equation, double result) {
    Matcher symbols = SYMBOL.matcher(equation.formula());
    List<NamedValue> inputs =
        symbols
            .results()
            .map(found -> new NamedValue(found.group(1), value(found.group(1))))
            .toList();
    add(equation, symbols.replaceAll(INPUT), inputs, result);
  }

  /** Adds an equation whose formula is the sum of these terms. */
  void sum(Equation equation, List<NamedValue> terms, double result) {
    List<NamedValue> listed = terms.size() > MOST_TERMS ? shortened(terms) : terms;
    add(equation, String.join(" + ", Collections.nCopies(listed.size(), INPUT)), listed, result);
  }

  private static List<NamedValue> shortened(List<NamedValue> terms) {
    List<NamedValue> sorted = new ArrayList<>(terms);
    sorted.sort(Comparator.comparingDouble(term -> -term.value()));
    List<NamedValue> rest = sorted.subList(MOST_TERMS - 1, sorted.size());
    List<NamedValue> listed = new ArrayList<>(sorted.subList(0, MOST_TERMS - 1));
    listed.sort(Comparator.comparingInt(terms::indexOf));
    String symbol =
        terms.get(0).symbol().charAt(0) + "_{" + Figures.count(rest.size(), "other") + "}";
    listed.add(new NamedValue(symbol, rest.stream().mapToDouble(NamedValue::value).sum()));
    return listed;
  }

  private void add(Equation equation, String pattern, List<NamedValue> inputs, double result) {
    lines.add(
        new Line(equation.caption(), new NamedValue(equation.symbol(), result), pattern, inputs));
    let(equation.symbol(), result);
  }

  /** What has been written, in order. */
  public List<Line> lines() {
    return List.copyOf(lines);
  }
}
