package org.numsim.ui;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.numsim.ui.panel.ChartTabs;
import org.numsim.ui.panel.MapView;
import org.numsim.ui.panel.TableTabs;
import org.numsim.ui.panel.ViewContext;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.widget.ProportionalSplitPane;

/** The map and tables, the charts, and the lesson, from left to right. */
final class RunPanels extends JPanel {
  private final ViewContext context;
  private final MapView map;
  private final TableTabs tables;
  private final ChartTabs charts;
  private final Sidebar sidebar;
  private final ProportionalSplitPane left;
  private final ProportionalSplitPane right;

  RunPanels(Workbench workbench, Commands commands, ViewContext context, Banners banners) {
    super(new BorderLayout());
    this.context = context;
    map = new MapView(context);
    tables = new TableTabs(context);
    charts = new ChartTabs(context);
    sidebar = new Sidebar(workbench, commands, context);
    JPanel middle = new JPanel(new BorderLayout());
    middle.add(charts);
    middle.add(banners, BorderLayout.SOUTH);
    right = new ProportionalSplitPane(JSplitPane.HORIZONTAL_SPLIT, middle, sidebar, 0.64);
    ProportionalSplitPane network =
        new ProportionalSplitPane(JSplitPane.VERTICAL_SPLIT, map, tables, 0.6);
    left = new ProportionalSplitPane(JSplitPane.HORIZONTAL_SPLIT, network, right, 0.29);
    add(left);
  }

  void refresh() {
    DisplayState state = context.presenter().displayState();
    left.showBoth(!context.presenter().chartsOnly(), left.getLeftComponent());
    right.showBoth(!context.presenter().chartsOnly(), sidebar);
    map.refresh();
    tables.show(state);
    charts.show(state);
    sidebar.show(state);
  }
}
