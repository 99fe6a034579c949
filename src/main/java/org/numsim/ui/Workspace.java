package org.numsim.ui;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.numsim.ui.panel.ChartTabs;
import org.numsim.ui.panel.MapView;
import org.numsim.ui.panel.SettingsBar;
import org.numsim.ui.panel.StatusBar;
import org.numsim.ui.panel.TableTabs;
import org.numsim.ui.panel.ViewContext;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.widget.ProportionalSplitPane;
import org.numsim.ui.widget.VerticalStack;

/** An open scenario: the map and tables, the charts, and the lesson, from left to right. */
final class Workspace extends JPanel {
  /**
   * With fewer flows, an edit of the latest round is too quick to need a message in the status bar.
   */
  private static final int SLOW_EDITS = 5000;

  private final ViewContext context;
  private final Toolbar toolbar;
  private final MapView map;
  private final TableTabs tables;
  private final ChartTabs charts;
  private final Sidebar sidebar;
  private final SettingsBar settings;
  private final StatusBar status = new StatusBar();
  private final ProportionalSplitPane left;
  private final ProportionalSplitPane right;

  Workspace(Workbench workbench, Commands commands, ViewContext context, Banners banners) {
    super(new BorderLayout());
    this.context = context;
    toolbar = new Toolbar(workbench, commands);
    map = new MapView(context);
    tables = new TableTabs(context);
    charts = new ChartTabs(context);
    sidebar = new Sidebar(workbench, commands, context);
    settings = new SettingsBar(context.presenter(), commands.more);
    JPanel middle = new JPanel(new BorderLayout());
    middle.add(charts);
    middle.add(banners, BorderLayout.SOUTH);
    right = new ProportionalSplitPane(JSplitPane.HORIZONTAL_SPLIT, middle, sidebar, 0.64);
    ProportionalSplitPane network =
        new ProportionalSplitPane(JSplitPane.VERTICAL_SPLIT, map, tables, 0.6);
    left = new ProportionalSplitPane(JSplitPane.HORIZONTAL_SPLIT, network, right, 0.29);
    add(toolbar, BorderLayout.NORTH);
    add(left);
    add(new VerticalStack(0, settings, status), BorderLayout.SOUTH);
  }

  void refresh() {
    DisplayState state = context.presenter().displayState();
    left.showBoth(!context.presenter().chartsOnly(), left.getLeftComponent());
    right.showBoth(!context.presenter().chartsOnly(), sidebar);
    toolbar.refresh();
    map.refresh();
    tables.show(state);
    charts.show(state);
    sidebar.show(state);
    settings.show(state.runState());
    boolean slow = state.network().flowCount() > SLOW_EDITS || state.runState().showsEarlierRound();
    status.show(state, slow && context.presenter().player().busy());
  }
}
