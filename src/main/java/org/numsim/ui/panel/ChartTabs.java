package org.numsim.ui.panel;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.numsim.chart.Chart;
import org.numsim.chart.Picture;
import org.numsim.chart.Plot;
import org.numsim.network.Topology;
import org.numsim.ui.presenter.display.ChartPage;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.widget.DropDown;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.Widgets;

/** The charts, with a tab for each page that the run has something to show on. */
public final class ChartTabs extends JPanel {
  private final ViewContext context;
  private final JTabbedPane tabs = Widgets.tabs("Charts");
  private final List<PictureView> pictures = new ArrayList<>();
  private final List<DropDown<Integer>> axes = new ArrayList<>();
  private List<ChartPage> pages = List.of();
  private List<Chart> charts = List.of();
  private Topology topology = new Topology(List.of(), List.of());
  private boolean updating;

  public ChartTabs(ViewContext context) {
    super(new BorderLayout());
    this.context = context;
    add(tabs);
    tabs.addChangeListener(
        event -> {
          if (!updating) {
            context.presenter().showPage(pages.get(tabs.getSelectedIndex()));
          }
        });
  }

  public void show(DisplayState state) {
    updating = true;
    List<ChartPage> offered = ChartPage.of(state);
    List<Chart> available = offered.stream().flatMap(page -> page.charts(state).stream()).toList();
    boolean otherLinks = !sameLinkLabels(topology, state.network().topology());
    topology = state.network().topology();
    if (!charts.equals(available) || !pages.equals(offered) || otherLinks) {
      charts = available;
      pages = offered;
      tabs.removeAll();
      pictures.clear();
      axes.clear();
      pages.forEach(page -> tabs.addTab(page.title(), new JPanel(new BorderLayout())));
    }
    tabs.setSelectedIndex(pages.indexOf(context.presenter().page()));
    updating = false;
    // A page is built when it is first shown, so that a scenario opens faster.
    if (tabs.getSelectedComponent() instanceof JPanel holder && holder.getComponentCount() == 0) {
      holder.add(content(context.presenter().page(), state));
      holder.revalidate();
    }
    for (int axis = 0; axis < axes.size(); axis++) {
      axes.get(axis).follow(topology.linkNumber(state.pair().get(axis)));
    }
    pictures.forEach(PictureView::refresh);
  }

  /**
   * The price path's lists of links must be made again when a link is added, removed or renamed.
   */
  private static boolean sameLinkLabels(Topology a, Topology b) {
    return a == b
        || (a.links().size() == b.links().size()
            && IntStream.range(0, a.links().size())
                .allMatch(link -> a.linkLabel(link).equals(b.linkLabel(link))));
  }

  private JComponent content(ChartPage page, DisplayState state) {
    if (page == ChartPage.MAP) {
      return kept(new MapView(context));
    }
    if (page == ChartPage.PRICE_PATH) {
      PictureView plot = kept(new ChartView(context, page.title(), DisplayState::pricePath));
      return state.pair().size() < 2 ? plot : withLinkChoices(plot);
    }
    // Only the overview's charts are on other tabs too.
    JPanel stack = new ChartStack(page == ChartPage.OVERVIEW);
    List<Chart> stacked = page.charts(state);
    for (Chart chart : stacked) {
      stack.add(
          kept(
              new ChartView(context, chart.title(), shown -> shown.plot(chart)) {
                @Override
                Picture onScreen(DisplayState shown) {
                  List<Plot> plots = stacked.stream().map(shown::plot).toList();
                  return plots.get(stacked.indexOf(chart)).among(plots);
                }
              }));
    }
    return stack;
  }

  private JComponent withLinkChoices(PictureView plot) {
    JPanel choices = new JPanel(new GridLayout(1, 0, SwingTheme.px(12), 0));
    choices.setOpaque(false);
    choices.setBorder(Widgets.padding(6, 10));
    for (String direction : List.of("Across", "Up")) {
      int axis = axes.size();

      DropDown<Integer> dropDown =
          DropDown.ofNumbers(
              direction,
              topology.links().size(),
              topology::linkLabel,
              link -> context.presenter().plotPrice(axis, topology.links().get(link).id()));
      axes.add(dropDown);
      JPanel choice = new JPanel(new BorderLayout(SwingTheme.px(6), 0));
      choice.setOpaque(false);
      choice.add(Widgets.label(direction, SwingTheme.StatusColour.MUTED), BorderLayout.WEST);
      choice.add(dropDown);
      choices.add(choice);
    }
    JPanel page = new JPanel(new BorderLayout());
    page.setBackground(SwingTheme.contentBackground());
    page.add(choices, BorderLayout.NORTH);
    page.add(plot);
    return page;
  }

  private PictureView kept(PictureView picture) {
    pictures.add(picture);
    return picture;
  }
}
