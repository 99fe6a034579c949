package org.numsim.agents;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.formula.FormulaUtility;
import org.numsim.network.AlphaFair;
import org.numsim.network.Arctangent;
import org.numsim.network.Subproblem;
import org.numsim.network.Utility;

/** The law of a flow that solves its subproblem exactly, and its equations for each utility. */
@API(status = API.Status.INTERNAL)
public record BestResponse(boolean showsSensitivity) implements RateLaw, RateCalculation {
  /** As {@link RateLaw#BEST_RESPONSE}, but it can show its arithmetic. */
  public static final BestResponse PLAIN = new BestResponse(false);

  public static final String NEW_RATE = "x_{new}";

  public static final Equation SENSITIVITY =
      new Equation(
          "It also sends its sensitivity s, which says how strongly it reacts to the price. Its path has n links.",
          "s",
          "[n] × |dx/dq|");

  private static final String CHOOSES = "It chooses the rate at which U(x) − q·x is greatest.";

  @Override
  public double next(Subproblem own, double rate, double pathPrice) {
    return own.rate(pathPrice);
  }

  @Override
  public RateCalculation lastAnswer() {
    return this;
  }

  @Override
  public void writeTo(Worksheet sheet, Subproblem own, double rate) {
    write(sheet, own, NEW_RATE, rate);
    if (showsSensitivity) {
      boolean plain = own.utility() instanceof AlphaFair && own.slope(rate) > 0;
      String formula =
          own.utility().alpha() == 1 ? "[n] × [x_{new}] / [q]" : "[n] × [x_{new}] / ([α] × [q])";
      sheet.write(
          new Equation(SENSITIVITY.caption(), "s", plain ? formula : ""),
          sheet.value("n") * own.sensitivity(rate, sheet.value("q")));
    }
  }

  /** The flows' rule, in closed form if that is the same for all of them. O(flows). */
  public static Equation equation(Stream<Utility> utilities) {
    List<String> forms = utilities.map(BestResponse::closedForm).distinct().limit(2).toList();
    String form = forms.size() == 1 ? forms.get(0) : "";
    return new Equation(
        caption(form) + " An upper limit keeps the rate finite when q is 0.",
        NEW_RATE,
        form.isEmpty() ? "arg max ([U]([x]) − [q]·[x])" : form);
  }

  private static String caption(String form) {
    return CHOOSES
        + (form.contains("[w]")
            ? " Its weight is w."
            : form.contains("[k]") ? " Its utility is k·arctan(x / k)." : "");
  }

  /** The rate at which U′(x) = q; empty if there is no formula for it. */
  private static String closedForm(Utility utility) {
    if (utility instanceof AlphaFair && utility.alpha() > 0) {
      return utility.alpha() == 1 ? "[w] / [q]" : "([w] / [q])^{1 / [α]}";
    }
    return utility instanceof Arctangent ? "[k] × sqrt(max(0, 1 / [q] − 1))" : "";
  }

  /** Writes how a flow got its best rate at the sheet's q. */
  public static void write(Worksheet sheet, Subproblem own, String symbol, double rate) {
    Utility utility = own.utility();
    letParameters(sheet, own);
    String form = closedForm(utility);
    double price = sheet.value("q");
    if (utility instanceof FormulaUtility formula) {
      sheet.state(CHOOSES + " This rate is found by a search.", symbol, rate);
      sheet
          .let("x", rate)
          .write(
              new Equation(
                  "No other rate that it may send gives a larger value than this.",
                  "U − q·x",
                  (utility.weight() == 1 ? "%s" : "[w] × (%s)")
                          .formatted(Equation.notation(formula.formula(), List.of("x")))
                      + " − [q] × [x]"),
              utility.value(rate) - price * rate);
    } else if (price <= 0) {
      sheet.write(
          new Equation(
              "Sending costs nothing, so it sends as much as it may.", symbol, "[x_{max}]"),
          rate);
    } else if (utility.alpha() == 0) {
      sheet.write(
          price < utility.weight()
              ? new Equation(
                  "The price q is below its weight, so it sends as much as it may.",
                  symbol,
                  "[x_{max}]")
              : new Equation(
                  "The price q is not below its weight, so it sends as little as it may.",
                  symbol,
                  "[x_{min}]"),
          rate);
    } else {
      sheet.write(bounded(new Equation(caption(form), symbol, form), own, rate), rate);
    }
  }

  private static void letParameters(Worksheet sheet, Subproblem own) {
    Utility utility = own.utility();
    sheet
        .let("w", utility.weight())
        .let("α", utility.alpha())
        .let("x_{min}", own.min())
        .let("x_{max}", own.cap());
    if (utility instanceof Arctangent reno) {
      sheet.let("k", reno.knee());
    }
  }

  /** Writes an equation for a rate, with the bound that holds the rate, if one does. */
  public static void writeBounded(Worksheet sheet, Equation equation, Subproblem own, double rate) {
    letParameters(sheet, own);
    sheet.write(bounded(equation, own, rate), rate);
  }

  private static Equation bounded(Equation free, Subproblem own, double rate) {
    if (free.formula().isEmpty() || (rate > own.min() && rate < own.cap())) {
      return free;
    }
    return rate >= own.cap()
        ? new Equation(
            free.caption() + " It may not send more than x_{max}.",
            free.symbol(),
            "min([x_{max}], " + free.formula() + ")")
        : new Equation(
            free.caption() + " It may not send less than x_{min}.",
            free.symbol(),
            "max([x_{min}], " + free.formula() + ")");
  }

  /** Writes the marginal utility at the rate that the sheet calls {@code at}. */
  public static void writeMarginal(Worksheet sheet, Subproblem own, String symbol, String at) {
    Utility utility = own.utility();
    letParameters(sheet, own);
    String formula = utility.alpha() == 1 ? "[w] / [%s]" : "[w] / [%s]^{[α]}";
    sheet.write(
        new Equation(
            "The marginal utility is what one more unit of rate is worth to the flow.",
            symbol,
            utility instanceof AlphaFair ? formula.formatted(at) : ""),
        utility.marginal(sheet.value(at)));
  }
}
