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
import org.numsim.chart.explain.MathLine;
import org.numsim.chart.explain.MathLine.LineRole;
import org.numsim.chart.explain.MathLine.MathSpan;
import org.numsim.ui.widget.Widgets;

/** Sets lines of mathematics at its own width. Long formulas break before an operator. */
final class MathView extends JPanel {
  private static final long serialVersionUID = 1;
  private static final float FORMULA_SIZE = 1.1f;
  private static final float SCRIPT_SIZE = 0.74f;

  /** Text at its place; y is its baseline. */
  private record PlacedText(String text, Font font, float x, float y, boolean faint) {}

  private transient List<MathLine> lines = List.of();
  private final transient List<PlacedText> placed = new ArrayList<>();
  private int placedWidth = -1;
  private int height;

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
      boolean afterFormula = k > 0 && lines.get(k - 1).isFormula();
      if (line.isFormula() && !afterFormula) {
        column = column(k);
      }
      y +=
          k == 0
              ? 0
              : line.role() == LineRole.HEADING
                  ? em
                  : line.isFormula() && afterFormula && line.lead().isEmpty() ? 0 : 0.3f * em;
      y = placeLine(line, line.isFormula() ? column : 0, y);
    }
    height = lines.isEmpty() ? 0 : (int) (y + 0.6f * em);
  }

  /** Where the formulas of a block start: after the widest of their leads. */
  private float column(int first) {
    return (float)
            lines.stream()
                .skip(first)
                .takeWhile(MathLine::isFormula)
                .mapToDouble(line -> width(line, line.spans(line.lead())))
                .max()
                .orElse(0)
        + 0.5f * getFont().getSize2D();
  }

  /** Returns the baseline of the line's last row. */
  private float placeLine(MathLine line, float column, float above) {
    float em = getFont().getSize2D();
    float pitch = (line.isFormula() ? 1.55f : 1.3f) * em;
    float y = above + pitch;
    List<MathSpan> lead = line.spans(line.lead());
    put(line, lead, column - 0.4f * em - width(line, lead), y);
    float indent = line.isFormula() ? column + 1.2f * em : 0;
    float x = column;
    for (String piece : pieces(line, line.text(), placedWidth - indent, 0)) {
      if (x > indent && x + width(line, line.spans(piece.stripTrailing())) > placedWidth) {
        x = indent;
        y += pitch;
      }
      x = put(line, line.spans(piece), x, y);
    }
    if (!line.note().isEmpty()) {
      float left = placedWidth - getFontMetrics(getFont()).stringWidth(line.note());
      y += left < x + em ? pitch : 0;
      placed.add(new PlacedText(line.note(), getFont(), Math.max(left, 0), y, true));
    }
    return y;
  }

  /** Breaks a formula between its outermost terms, and a term further only if it is too wide. */
  private List<String> pieces(MathLine line, String text, float room, int depth) {
    List<String> pieces = new ArrayList<>();
    for (String piece : line.breakAt(text, depth)) {
      boolean tooWide = depth < MathLine.ANY_SPACE && width(line, line.spans(piece)) > room;
      pieces.addAll(tooWide ? pieces(line, piece, room, depth + 1) : List.of(piece));
    }
    return pieces;
  }

  private float put(MathLine line, List<MathSpan> spans, float left, float y) {
    float x = left;
    for (MathSpan span : spans) {
      float rise = (span.level() > 0 ? 0.45f : 0.25f) * span.level() * getFont().getSize2D();
      placed.add(new PlacedText(span.text(), font(line, span), x, y - rise, false));
      x += width(line, List.of(span));
    }
    return x;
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
    for (PlacedText text : placed) {
      pen.setColor(
          UIManager.getColor(text.faint ? "Label.disabledForeground" : "Label.foreground"));
      pen.setFont(text.font);
      pen.drawString(text.text, text.x, text.y);
    }
    pen.dispose();
  }
}
