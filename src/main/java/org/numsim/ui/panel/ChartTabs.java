package org.numsim.ui.panel;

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
import org.numsim.ui.presenter.display.ChartPage;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.widget.DropDown;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.Widgets;

/** The charts, with a tab for each page that the run has something to show on. */
public final class ChartTabs extends JPanel {
  private final ViewContext bench;
  private final JTabbedPane tabs = Widgets.tabs("Charts");
  private final List<PictureView> pictures = new ArrayList<>();
  private final List<DropDown<Integer>> axes = new ArrayList<>();
  private List<ChartPage> pages = List.of();
  private List<Chart> charts = List.of();
  private boolean following;

  public ChartTabs(ViewContext bench) {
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

  public void show(DisplayState scene) {
    following = true;
    if (!charts.equals(Chart.of(scene.frame().trace()))) {
      charts = Chart.of(scene.frame().trace());
      pages = ChartPage.of(scene);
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

  private JComponent content(ChartPage page, DisplayState scene) {
    if (page == ChartPage.MAP) {
      return kept(new MapView(bench));
    }
    if (page == ChartPage.PRICE_PATH) {
      return pricePath(scene.network().topology());
    }
    JPanel stack = new ChartStack();
    List<Chart> stacked = page.charts(scene);
    for (Chart chart : stacked) {
      stack.add(
          kept(
              new PictureView(bench, chart.title(), shown -> shown.plot(chart)) {
                @Override
                Picture onScreen(DisplayState shown) {
                  List<Plot> plots = stacked.stream().map(shown::plot).toList();
                  return plots.get(stacked.indexOf(chart)).among(plots);
                }
              }));
    }
    return stack;
  }

  private JComponent pricePath(Topology topology) {
    JPanel choices = new JPanel(new GridLayout(1, 0, SwingTheme.px(12), 0));
    choices.setOpaque(false);
    choices.setBorder(Widgets.padding(6, 10));
    for (String direction : List.of("Across", "Up")) {
      int axis = axes.size();
      List<Link> links = topology.links();
      DropDown<Integer> chooser =
          DropDown.ofNumbers(
              direction,
              links.size(),
              topology::linkLabel,
              link -> bench.study().plotPrice(axis, links.get(link).id()));
      axes.add(chooser);
      JPanel choice = new JPanel(new BorderLayout(SwingTheme.px(6), 0));
      choice.setOpaque(false);
      choice.add(Widgets.label(direction, SwingTheme.StatusColour.MUTED), BorderLayout.WEST);
      choice.add(chooser);
      choices.add(choice);
    }
    JPanel page = new JPanel(new BorderLayout());
    page.setBackground(SwingTheme.paper());
    page.add(choices, BorderLayout.NORTH);
    page.add(kept(new PictureView(bench, ChartPage.PRICE_PATH.title(), DisplayState::pricePath)));
    return page;
  }

  private PictureView kept(PictureView picture) {
    pictures.add(picture);
    return picture;
  }
}
