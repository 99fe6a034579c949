package org.numsim.chart.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.numsim.agents.Workings;
import org.numsim.agents.Worksheet;
import org.numsim.agents.Worksheet.Line;
import org.numsim.agents.Worksheet.NamedValue;
import org.numsim.chart.Item;
import org.numsim.network.Network;
import org.numsim.simulation.Snapshot;

/** The update of one link or flow in one round, with the numbers put in. */
@API(status = API.Status.INTERNAL)
public final class RoundArithmetic {
  private RoundArithmetic() {}

  /**
   * Each step as a sentence, a formula, the formula with numbers, and the result. It is empty if
   * the snapshot has no workings, or the item takes no part in the round. O(flows).
   */
  public static List<MathLine> of(Snapshot now, Item item) {
    Network network = now.network();
    Workings workings = now.workings();
    int number = item.numberIn(network);
    if (workings == null
        || number < 0
        || (item.isFlow() ? !network.active(number) : network.capacity(number) == 0)) {
      return List.of();
    }
    Worksheet sheet =
        new Worksheet(
            flow -> Subscripts.flow(network, flow), link -> Subscripts.link(network, link));
    (item.isFlow() ? workings.flows() : workings.links()).apply(number).writeTo(sheet);
    CalculatorDigits digits = new CalculatorDigits(sheet.lines());
    List<MathLine> lines = new ArrayList<>();
    lines.add(
        MathLine.heading(String.format(Locale.ROOT, "The arithmetic of round %,d", now.round())));
    for (Line line : sheet.lines()) {
      if (!line.caption().isEmpty()) {
        lines.add(MathLine.sentence(line.caption()));
      }
      NamedValue result = line.result();
      if (result != null) {
        lines.addAll(calculation(line, result, digits));
      }
    }
    return List.copyOf(lines);
  }

  private static List<MathLine> calculation(Line line, NamedValue result, CalculatorDigits digits) {
    String value = digits.text(result.value());
    String symbols = line.filled(k -> line.inputs().get(k).symbol());
    String numbers = line.filled(k -> bracketed(digits.text(line.inputs().get(k).value())));
    String last = (digits.works(line) ? "= " : "≈ ") + value;
    List<MathLine> lines = new ArrayList<>();
    if (!symbols.isEmpty()) {
      lines.add(MathLine.formula(result.symbol(), "= " + symbols));
      if (!numbers.equals(symbols) && !numbers.equals(bracketed(value))) {
        lines.add(MathLine.formula("", "= " + numbers));
      }
    }
    lines.add(
        new MathLine(MathLine.LineRole.RESULT, lines.isEmpty() ? result.symbol() : "", last, ""));
    return lines;
  }

  private static String bracketed(String number) {
    return number.startsWith("−") ? "(" + number + ")" : number;
  }
}
