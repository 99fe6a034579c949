package org.numsim.ui;

import java.awt.BorderLayout;
import java.util.Objects;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.ui.presenter.Scene;
import org.numsim.ui.presenter.Workbench;

/** An open scenario: the map and tables, the charts, and the lesson, from left to right. */
final class Workspace extends JPanel {
  /** With fewer flows an edit is over too soon to be worth announcing. */
  private static final int SLOW_EDITS = 5000;

  private final Bench bench;
  private final Toolbar toolbar;
  private final MapView map;
  private final Tables tables;
  private final ChartTabs charts;
  private final JTabbedPane sidebar = Widgets.tabs("Sidebar");
  private final WhyPanel why;
  private final SettingsBar settings;
  private final StatusBar status = new StatusBar();
  private final Split left;
  private final Split right;
  private @Nullable Item selected;

  Workspace(Workbench workbench, Commands commands, Bench bench) {
    super(new BorderLayout());
    this.bench = bench;
    Scene scene = bench.study().scene();
    toolbar = new Toolbar(workbench, commands);
    map = new MapView(bench);
    tables = new Tables(bench);
    charts = new ChartTabs(bench);
    why = new WhyPanel(bench);
    settings = new SettingsBar(bench.study(), commands.more);
    sidebar.addTab(
        scene.scenario().lesson() == null ? "About" : "Lesson",
        Widgets.scrolling(new LessonPanel(scene.scenario(), commands.importOptions)));
    sidebar.addTab("Why this rate?", Widgets.scrolling(why));
    right = new Split(JSplitPane.HORIZONTAL_SPLIT, charts, sidebar, 0.64);
    Split network = new Split(JSplitPane.VERTICAL_SPLIT, map, tables, 0.6);
    left = new Split(JSplitPane.HORIZONTAL_SPLIT, network, right, 0.29);
    add(toolbar, BorderLayout.NORTH);
    add(left);
    add(new Column(0, settings, status), BorderLayout.SOUTH);
  }

  void refresh() {
    Scene scene = bench.study().scene();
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
