package org.numsim.chart.explain;

import java.util.List;
import org.apiguardian.api.API;

/** Writes lines of mathematics as HTML that needs no script and no style sheet. */
@API(status = API.Status.INTERNAL)
public final class MathHtml {
  private static final String TABLE =
      "<table class=\"math\" style=\"font-family:serif;font-size:1.15em;width:auto;margin:.3em 1.5em;border:0\">";
  private static final String ROW =
      "<tr><td style=\"%1$s;text-align:right;white-space:nowrap\">%2$s</td><td style=\"%1$s;text-align:left\">%3$s</td><td style=\"%1$s;opacity:.65\">%4$s</td></tr>\n";
  private static final String CELL = "border:0;padding:.1em .3em;vertical-align:baseline";

  private MathHtml() {}

  /** Headings become {@code h3}. Every name is escaped. */
  public static String of(List<MathLine> lines) {
    StringBuilder html = new StringBuilder();
    boolean inTable = false;
    for (MathLine line : lines) {
      if (line.isFormula() != inTable) {
        inTable = line.isFormula();
        html.append(inTable ? TABLE : "</table>\n");
      }
      String text = marked(line, line.text());
      html.append(
          switch (line.role()) {
            case HEADING -> "<h3>" + text + "</h3>\n";
            case SENTENCE -> "<p>" + text + "</p>\n";
            case FORMULA, RESULT ->
                ROW.formatted(CELL, marked(line, line.lead()), text, escaped(line.note()));
          });
    }
    return html + (inTable ? "</table>\n" : "");
  }

  private static String marked(MathLine line, String text) {
    StringBuilder html = new StringBuilder();
    for (MathLine.MathSpan span : line.spans(text)) {
      String set = span.italic() ? "<i>" + escaped(span.text()) + "</i>" : escaped(span.text());
      html.append(
          span.level() == 0
              ? set
              : "<%s>%s</%1$s>".formatted(span.level() < 0 ? "sub" : "sup", set));
    }
    return html.toString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
