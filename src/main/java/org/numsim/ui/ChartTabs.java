package org.numsim.ui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.numsim.chart.Chart;
import org.numsim.chart.Picture;
import org.numsim.chart.Plot;
import org.numsim.network.Link;
import org.numsim.network.Topology;
import org.numsim.ui.presenter.Page;
import org.numsim.ui.presenter.Scene;

/** The charts, with a tab for each page that the run has something to show on. */
final class ChartTabs extends JPanel {
  private final Bench bench;
  private final JTabbedPane tabs = Widgets.tabs("Charts");
  private final List<PictureView> pictures = new ArrayList<>();
  private final List<Chooser<Integer>> axes = new ArrayList<>();
  private List<Page> pages = List.of();
  private List<Chart> charts = List.of();
  private boolean following;

  ChartTabs(Bench bench) {
    super(new BorderLayout());
    this.bench = bench;
    add(tabs);
    tabs.addChangeListener(
        event -> {
          if (!following) {
            bench.study().turnTo(pages.get(tabs.getSelectedIndex()));
          }
        });
  }

  void show(Scene scene) {
    following = true;
    if (!charts.equals(Chart.of(scene.frame().trace()))) {
      charts = Chart.of(scene.frame().trace());
      pages = Page.of(scene);
      tabs.removeAll();
      pictures.clear();
      axes.clear();
      pages.forEach(page -> tabs.addTab(page.title(), new JPanel(new BorderLayout())));
    }
    tabs.setSelectedIndex(pages.indexOf(bench.study().page()));
    following = false;
    // A page is built when it is first turned to, which spares the moment of opening.
    if (tabs.getSelectedComponent() instanceof JPanel holder && holder.getComponentCount() == 0) {
      holder.add(content(bench.study().page(), scene));
      holder.revalidate();
    }
    for (int axis = 0; axis < axes.size(); axis++) {
      axes.get(axis).follow(scene.network().topology().linkNumber(scene.pair().get(axis)));
    }
    pictures.forEach(PictureView::refresh);
  }

  private JComponent content(Page page, Scene scene) {
    if (page == Page.MAP) {
      return kept(new MapView(bench));
    }
    if (page == Page.PRICE_PATH) {
      return pricePath(scene.network().topology());
    }
    JPanel stack = new ChartStack();
    List<Chart> stacked = page.charts(scene);
    for (Chart chart : stacked) {
      stack.add(
          kept(
              new PictureView(bench, chart.title(), shown -> shown.plot(chart)) {
                @Override
                Picture onScreen(Scene shown) {
                  List<Plot> plots = stacked.stream().map(shown::plot).toList();
                  return plots.get(stacked.indexOf(chart)).among(plots);
                }
              }));
    }
    return stack;
  }

  private JComponent pricePath(Topology topology) {
    JPanel choices = new JPanel(new GridLayout(1, 0, Look.px(12), 0));
    choices.setOpaque(false);
    choices.setBorder(Widgets.padding(6, 10));
    for (String direction : List.of("Across", "Up")) {
      int axis = axes.size();
      List<Link> links = topology.links();
      Chooser<Integer> chooser =
          Chooser.ofNumbers(
              direction,
              links.size(),
              topology::linkLabel,
              link -> bench.study().plotPrice(axis, links.get(link).id()));
      axes.add(chooser);
      JPanel choice = new JPanel(new BorderLayout(Look.px(6), 0));
      choice.setOpaque(false);
      choice.add(Widgets.label(direction, Look.Tone.MUTED), BorderLayout.WEST);
      choice.add(chooser);
      choices.add(choice);
    }
    JPanel page = new JPanel(new BorderLayout());
    page.setBackground(Look.paper());
    page.add(choices, BorderLayout.NORTH);
    page.add(kept(new PictureView(bench, Page.PRICE_PATH.title(), Scene::pricePath)));
    return page;
  }

  private PictureView kept(PictureView picture) {
    pictures.add(picture);
    return picture;
  }
}
