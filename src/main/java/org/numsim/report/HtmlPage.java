package org.numsim.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;

/** Builds an HTML page. All text is escaped, except what is given to {@link #markup}. */
final class HtmlPage {
  private final StringBuilder page = new StringBuilder();

  /** Adds markup without escaping it. Never pass text that came from a file. */
  HtmlPage markup(String markup) {
    page.append(markup).append('\n');
    return this;
  }

  /** Adds an element that holds only text. The tag may carry attributes. */
  HtmlPage element(String tag, String text) {
    return markup("<" + tag + ">" + escaped(text) + "</" + tag.split(" ", 2)[0] + ">");
  }

  /** Embeds an SVG as an image, which keeps its ids apart from the other pictures'. */
  HtmlPage image(String svg, String description) {
    String data = Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
    return markup(
        "<img alt=\""
            + escaped(description)
            + "\" src=\"data:image/svg+xml;base64,"
            + data
            + "\">");
  }

  /** Adds a table, with no head if {@code headings} is empty. */
  HtmlPage table(String style, List<String> headings, List<List<String>> rows) {
    markup("<table class=\"" + style + "\">");
    if (!headings.isEmpty()) {
      markup("<thead>").row("th", headings).markup("</thead>");
    }
    rows.forEach(cells -> row("td", cells));
    return markup("</table>");
  }

  private HtmlPage row(String tag, List<String> cells) {
    markup("<tr>");
    cells.forEach(cell -> element(tag, cell));
    return markup("</tr>");
  }

  private static String escaped(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
