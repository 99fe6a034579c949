package org.numsim.ui;

import java.awt.BorderLayout;
import java.util.Objects;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.ui.panel.ChartTabs;
import org.numsim.ui.panel.ExplanationPanel;
import org.numsim.ui.panel.LessonPanel;
import org.numsim.ui.panel.MapView;
import org.numsim.ui.panel.SettingsBar;
import org.numsim.ui.panel.StatusBar;
import org.numsim.ui.panel.TableTabs;
import org.numsim.ui.panel.ViewContext;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.widget.ProportionalSplitPane;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** An open scenario: the map and tables, the charts, and the lesson, from left to right. */
final class Workspace extends JPanel {
  /** With fewer flows, an edit is too quick to need a message in the status bar. */
  private static final int SLOW_EDITS = 5000;

  private final ViewContext context;
  private final Toolbar toolbar;
  private final MapView map;
  private final TableTabs tables;
  private final ChartTabs charts;
  private final JTabbedPane sidebar = Widgets.tabs("Sidebar");
  private final ExplanationPanel explanation;
  private final SettingsBar settings;
  private final StatusBar status = new StatusBar();
  private final ProportionalSplitPane left;
  private final ProportionalSplitPane right;
  private @Nullable Item selected;

  Workspace(Workbench workbench, Commands commands, ViewContext context) {
    super(new BorderLayout());
    this.context = context;
    DisplayState state = context.presenter().displayState();
    toolbar = new Toolbar(workbench, commands);
    map = new MapView(context);
    tables = new TableTabs(context);
    charts = new ChartTabs(context);
    explanation = new ExplanationPanel(context);
    settings = new SettingsBar(context.presenter(), commands.more);
    sidebar.addTab(
        state.scenario().lesson() == null ? "About" : "Lesson",
        Widgets.scrolling(new LessonPanel(workbench, context, commands.importOptions)));
    sidebar.addTab("Why this rate?", Widgets.scrolling(explanation));
    right = new ProportionalSplitPane(JSplitPane.HORIZONTAL_SPLIT, charts, sidebar, 0.64);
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
    Item now = state.view().selected();
    if (!Objects.equals(now, selected)) {
      selected = now;
      sidebar.setSelectedIndex(now == null ? 0 : 1);
    }
    toolbar.refresh();
    map.refresh();
    tables.show(state);
    charts.show(state);
    explanation.show(state);
    settings.show(state.runState());
    status.show(
        state.runState(),
        context.presenter().player().busy() && state.network().flowCount() > SLOW_EDITS);
  }
}
