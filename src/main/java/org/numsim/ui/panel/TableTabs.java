package org.numsim.ui.panel;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Locale;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.widget.Widgets;

/** The tables of flows and links, with a field that finds names in both. */
public final class TableTabs extends JPanel {
  /** With no more rows than this, a name is quicker to see than to find. */
  private static final int FEW_ROWS = 12;

  private final JTabbedPane tabs = Widgets.tabs("Tables");
  private final JTextField find = Widgets.field("Find", 5);
  private final List<TableView> tables;
  private @Nullable Item selected;

  public TableTabs(ViewContext context) {
    super(new BorderLayout());
    tables = List.of(new TableView(context, true), new TableView(context, false));
    tabs.addTab("Flows", tables.get(0));
    tabs.addTab("Links", tables.get(1));
    tabs.addChangeListener(event -> tables.forEach(TableView::refresh));
    find.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Find");
    find.addCaretListener(event -> tables.forEach(table -> table.find(find.getText())));
    JPanel corner = Widgets.beside(Widgets.label(""), find);
    corner.setBorder(Widgets.padding(2, 4));
    tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, corner);
    add(tabs);
  }

  public void show(DisplayState state) {
    tabs.setTitleAt(0, String.format(Locale.ROOT, "Flows (%,d)", state.network().flowCount()));
    tabs.setTitleAt(1, String.format(Locale.ROOT, "Links (%,d)", state.network().linkCount()));
    int rows = Math.max(state.network().flowCount(), state.network().linkCount());
    find.setVisible(rows > FEW_ROWS || !find.getText().isEmpty());
    Item now = state.view().selected();
    if (now != null && !now.equals(selected)) {
      tabs.setSelectedIndex(now.isFlow() ? 0 : 1);
    }
    selected = now;
    tables.forEach(TableView::refresh);
  }
}
