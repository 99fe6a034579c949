package org.numsim.ui.panel;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.datatransfer.StringSelection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.UIManager;
import org.numsim.chart.explain.LineBreaks;
import org.numsim.chart.explain.MathLine;
import org.numsim.chart.explain.MathLine.LineRole;
import org.numsim.chart.explain.MathLine.MathSpan;
import org.numsim.ui.widget.Widgets;

/** Sets lines of mathematics at its own width. Long formulas break before an operator. */
final class MathView extends JPanel {

  private static final float FORMULA_SIZE = 1.1f;
  private static final float SCRIPT_SIZE = 0.74f;

  /** Text at its place; y is its baseline. */
  private record PlacedText(String text, Font font, float x, float y) {}

  private List<MathLine> lines = List.of();
  private final List<PlacedText> placed = new ArrayList<>();
  private int placedWidth = -1;
  private int height;

  /** Where the last line that was placed ends. */
  private float end;

  MathView(String name) {
    Widgets.named(this, name);
    setOpaque(false);
    setFont(UIManager.getFont("Label.font"));
    JMenuItem copy = new JMenuItem("Copy as text");
    copy.addActionListener(
        event -> getToolkit().getSystemClipboard().setContents(new StringSelection(text()), null));
    JPopupMenu menu = new JPopupMenu();
    menu.add(copy);
    setComponentPopupMenu(menu);
  }

  /**
   * Shows other lines. With {@code steady} it does not shrink, so the parts below it stay still.
   */
  void show(List<MathLine> changed, boolean steady) {
    if (!changed.equals(lines)) {
      int least = steady ? height : 0;
      lines = changed;
      place();
      height = Math.max(height, least);
      getAccessibleContext().setAccessibleDescription(text());
      revalidate();
      repaint();
    }
  }

  private String text() {
    return lines.stream().map(MathLine::toString).collect(Collectors.joining("\n"));
  }

  @Override
  public Dimension getPreferredSize() {
    if (placedWidth != getWidth()) {
      place();
    }
    return new Dimension(getWidth(), height);
  }

  private void place() {
    placed.clear();
    placedWidth = getWidth();
    float em = getFont().getSize2D();
    float y = 0;
    float column = 0;
    for (int k = 0; k < lines.size(); k++) {
      MathLine line = lines.get(k);
      if (joinsLastRow(line)) {
        end = put(line, line.spans(" " + line.text()), end, y);
        continue;
      }
      boolean afterFormula = k > 0 && lines.get(k - 1).isFormula();
      if (line.isFormula() && !afterFormula) {
        column = column(k);
      }
      y += k == 0 ? 0 : em * spaceAbove(line, afterFormula);
      y = placeLine(line, line.isFormula() ? column : 0, y);
    }
    height = lines.isEmpty() ? 0 : (int) (y + 0.6f * em);
  }

  /** In em. A sentence stands nearer to the formula that it introduces than to the one before. */
  private static float spaceAbove(MathLine line, boolean afterFormula) {
    return switch (line.role()) {
      case HEADING -> 1;
      case SENTENCE -> afterFormula ? 0.55f : 0.2f;
      case FORMULA, RESULT -> afterFormula && !line.lead().isEmpty() ? 0.3f : 0;
    };
  }

  /** A result follows its numbers in the same row if there is room. */
  private boolean joinsLastRow(MathLine line) {
    return line.role() == LineRole.RESULT
        && line.lead().isEmpty()
        && end + width(line, line.spans(" " + line.text())) <= placedWidth;
  }

  /** Where the formulas of a block start: after the widest of their leads. */
  private float column(int first) {
    return (float)
            lines.stream()
                .skip(first)
                .takeWhile(MathLine::isFormula)
                .mapToDouble(line -> width(line.leadLine()))
                .max()
                .orElse(0)
        + 0.4f * getFont().getSize2D();
  }

  /** Returns the baseline of the line's last row. */
  private float placeLine(MathLine line, float column, float above) {
    float em = getFont().getSize2D();
    float pitch = (line.isFormula() ? 1.55f : 1.3f) * em;
    float y = above + pitch;
    MathLine lead = line.leadLine();
    put(lead, lead.spans(lead.text()), column - 0.4f * em - width(lead), y);
    float indent = line.isFormula() ? column + 1.2f * em : 0;
    List<String> rows =
        LineBreaks.rows(
            line,
            text -> width(line, line.spans(text)),
            placedWidth - column,
            placedWidth - indent);
    for (int row = 0; row < rows.size(); row++) {
      y += row == 0 ? 0 : pitch;
      end = put(line, line.spans(rows.get(row)), row == 0 ? column : indent, y);
    }
    if (!line.note().isEmpty()) {
      String note = "(" + line.note() + ")";
      float left = placedWidth - getFontMetrics(getFont()).stringWidth(note);
      y += left < end + em / 2 ? 1.2f * em : 0;
      placed.add(new PlacedText(note, getFont(), Math.max(left, 0), y));
    }
    return y;
  }

  private float put(MathLine line, List<MathSpan> spans, float left, float y) {
    float x = left;
    for (MathSpan span : spans) {
      float rise = (span.level() > 0 ? 0.45f : 0.25f) * span.level() * getFont().getSize2D();
      placed.add(new PlacedText(span.text(), font(line, span), x, y - rise));
      x += width(line, List.of(span));
    }
    return x;
  }

  private float width(MathLine line) {
    return width(line, line.spans(line.text()));
  }

  private float width(MathLine line, List<MathSpan> spans) {
    return spans.stream()
        .mapToInt(span -> getFontMetrics(font(line, span)).stringWidth(span.text()))
        .sum();
  }

  private Font font(MathLine line, MathSpan span) {
    float size =
        getFont().getSize2D()
            * (line.role() == LineRole.SENTENCE ? 1 : FORMULA_SIZE)
            * (span.level() == 0 ? 1 : SCRIPT_SIZE);
    boolean bold =
        line.role() == LineRole.HEADING
            || (line.role() == LineRole.RESULT && span.level() == 0 && !span.italic());
    int style = (bold ? Font.BOLD : Font.PLAIN) | (span.italic() ? Font.ITALIC : Font.PLAIN);
    return (line.isFormula() ? new Font(Font.SERIF, Font.PLAIN, 1) : getFont())
        .deriveFont(style, size);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (placedWidth != getWidth()) {
      place();
    }
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setColor(getForeground());
    for (PlacedText text : placed) {
      pen.setFont(text.font);
      pen.drawString(text.text, text.x, text.y);
    }
    pen.dispose();
  }
}
