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
  /** With fewer flows an edit is over too soon to be worth announcing. */
  private static final int SLOW_EDITS = 5000;

  private final ViewContext bench;
  private final Toolbar toolbar;
  private final MapView map;
  private final TableTabs tables;
  private final ChartTabs charts;
  private final JTabbedPane sidebar = Widgets.tabs("Sidebar");
  private final ExplanationPanel why;
  private final SettingsBar settings;
  private final StatusBar status = new StatusBar();
  private final ProportionalSplitPane left;
  private final ProportionalSplitPane right;
  private @Nullable Item selected;

  Workspace(Workbench workbench, Commands commands, ViewContext bench) {
    super(new BorderLayout());
    this.bench = bench;
    DisplayState scene = bench.study().scene();
    toolbar = new Toolbar(workbench, commands);
    map = new MapView(bench);
    tables = new TableTabs(bench);
    charts = new ChartTabs(bench);
    why = new ExplanationPanel(bench);
    settings = new SettingsBar(bench.study(), commands.more);
    sidebar.addTab(
        scene.scenario().lesson() == null ? "About" : "Lesson",
        Widgets.scrolling(new LessonPanel(scene.scenario(), commands.importOptions)));
    sidebar.addTab("Why this rate?", Widgets.scrolling(why));
    right = new ProportionalSplitPane(JSplitPane.HORIZONTAL_SPLIT, charts, sidebar, 0.64);
    ProportionalSplitPane network =
        new ProportionalSplitPane(JSplitPane.VERTICAL_SPLIT, map, tables, 0.6);
    left = new ProportionalSplitPane(JSplitPane.HORIZONTAL_SPLIT, network, right, 0.29);
    add(toolbar, BorderLayout.NORTH);
    add(left);
    add(new VerticalStack(0, settings, status), BorderLayout.SOUTH);
  }

  void refresh() {
    DisplayState scene = bench.study().scene();
    left.showBoth(!bench.study().wide(), left.getLeftComponent());
    right.showBoth(!bench.study().wide(), sidebar);
    Item now = scene.view().selected();
    if (!Objects.equals(now, selected)) {
      selected = now;
      sidebar.setSelectedIndex(now == null ? 0 : 1);
    }
    toolbar.refresh();
    map.refresh();
    tables.show(scene);
    charts.show(scene);
    why.show(scene);
    settings.show(scene.frame());
    status.show(
        scene.frame(), bench.study().session().busy() && scene.network().flowCount() > SLOW_EDITS);
  }
}
