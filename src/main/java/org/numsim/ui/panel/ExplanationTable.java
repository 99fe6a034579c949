package org.numsim.ui.panel;

import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Colours;
import org.numsim.chart.Explanation;
import org.numsim.chart.Item;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** The numbers of an explanation, one to a line. A click on a flow or a link selects it. */
final class ExplanationTable extends VerticalStack {
  private final ViewContext context;
  private final List<LabelledValue> lines = new ArrayList<>();

  ExplanationTable(ViewContext context) {
    super(2);
    this.context = context;
  }

  void show(List<Explanation.Row> rows, Colours colours) {
    while (lines.size() < rows.size()) {
      LabelledValue line = new LabelledValue();
      lines.add(line);
      add(Widgets.beside(line.label, line.value));
    }
    for (int k = 0; k < lines.size(); k++) {
      getComponent(k).setVisible(k < rows.size());
      if (k < rows.size()) {
        lines.get(k).show(rows.get(k), colours);
      }
    }
  }

  private final class LabelledValue extends MouseAdapter {
    final JLabel label = Widgets.label("");
    final JLabel value = Widgets.bold(Widgets.label(""), 1);
    private @Nullable Item item;

    LabelledValue() {
      label.addMouseListener(this);
    }

    void show(Explanation.Row row, Colours colours) {
      item = row.item();
      label.setText(row.label());
      value.setText(row.value());
      label.setIcon(item == null ? null : context.swatch(colours.number(item)));
      label.setCursor(item == null ? null : Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    }

    @Override
    public void mouseClicked(MouseEvent click) {
      if (item != null) {
        context.presenter().select(item);
      }
    }
  }
}
