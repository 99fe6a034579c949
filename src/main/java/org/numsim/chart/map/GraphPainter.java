package org.numsim.chart.map;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.chart.Hits;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Series.Style;
import org.numsim.chart.Theme;
import org.numsim.chart.data.FlowPath;
import org.numsim.chart.data.RunUnits;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.Legend;
import org.numsim.chart.map.MapLabels.LabelSearch;
import org.numsim.chart.map.MapLabels.LinkLabel;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Node;

/** Draws a {@link NetworkMap} as a graph of nodes and links. Each object paints once. */
final class GraphPainter {
  /** If there are at most this many flows, every path is drawn. */
  private static final int FEW_FLOWS = 8;

  /** If there are at most this many links, each is labelled with its load and price. */
  static final int FEW_LINKS = 12;

  /**
   * If there are at most this many nodes, a name may go inside its node or at the end of a leader
   * line.
   */
  private static final int FEW_NODES = 60;

  /** If there are at most this many nodes, each is named, even if its name covers a link. */
  private static final int ALL_NAMED = 12;

  /** At most this many links are drawn. More would be unreadable and slow to draw. */
  private static final int MOST_LINKS = 5000;

  private final NetworkMap map;
  private final MapItems items;
  private final DrawingSurface surface;
  private final Network network;
  private final int selectedFlow;
  private final int selectedLink;
  private final int[] flows;
  private final LinkPainter linkPainter;
  private final Legend legend;
  private final Rectangle2D area;
  private final List<Point2D> nodes;
  private final double widestLink;
  private final boolean namesInside;
  private final double radius;
  private final StripLayout layout;
  private final ClickableStrips clickable;
  private final MapLabels labels;

  GraphPainter(NetworkMap map, DrawingSurface surface) {
    this.map = map;
    this.surface = surface;
    items = new MapItems(map, surface.theme());
    double em = surface.em();
    network = map.now().network();
    selectedFlow = items.selectedFlow();
    selectedLink = items.selectedLink();
    flows =
        network.flowCount() <= FEW_FLOWS
            ? IntStream.range(0, network.flowCount()).toArray()
            : IntStream.of(selectedFlow).filter(flow -> flow >= 0).toArray();
    linkPainter = new LinkPainter(map, surface);
    legend = legend(selectedFlow < 0 ? "" : rateOfSelected());
    // The room is for a long rate, so that the map does not move when the legend needs a new row.
    double top = Math.max(legend(longestRate()).bottom(), 1.65 * em);
    area =
        new Rectangle2D.Double(
            0, top, surface.width(), surface.height() - top - linkPainter.keyHeight());
    double padX = Math.min(0.08 * area.getWidth(), 3 * em);
    double padY =
        Math.min(0.14 * area.getHeight(), (network.linkCount() > FEW_LINKS ? 1.5 : 3) * em);
    Rectangle2D frame =
        new Rectangle2D.Double(
            padX, top + padY, area.getWidth() - 2 * padX, area.getHeight() - 2 * padY);
    Rectangle2D fixed = map.layout().frame();
    MapProjection projection =
        fixed == null
            ? MapProjection.fitting(map.layout().points(), frame, map.viewport())
            : MapProjection.fixed(fixed, surface.width(), surface.height(), map.viewport());
    nodes = map.layout().points().stream().map(projection::toPicture).toList();
    // In a small drawing, sizes stay the same while nodes are added and moved.
    double usual = fixed != null && nodes.size() <= ALL_NAMED ? 12 * em : medianLength();
    double widest = network.linkCount() > FEW_LINKS ? 0.6 * em : 1.7 * em;
    widestLink = Math.max(0.13 * em, Math.min(usual / 11, widest));
    namesInside =
        roomAroundNodes(3.5 * em)
            && network.topology().nodes().stream().allMatch(n -> n.label().length() < 3);
    radius =
        namesInside ? Math.max(0.9 * em, 0.75 * widestLink) : Math.min(0.9 * widestLink, 0.6 * em);
    layout =
        new StripLayout(
            network.topology(),
            nodes,
            1.15 * radius,
            link -> widestLink * linkPainter.relativeRoom(link));
    clickable = new ClickableStrips(0.5 * em);
    labels = new MapLabels(surface, area);
  }

  private Legend legend(String rate) {
    return new Legend(
        Arrays.stream(flows).mapToObj(flow -> entry(flow, rate)).toList(),
        surface,
        0.4 * surface.em());
  }

  private Series entry(int flow, String rate) {
    String name = network.flowLabel(flow) + (flow == selectedFlow ? ": " + rate : "");
    return Series.of(name, new double[0], new double[0], map.colours().number(items.flow(flow)))
        .styled(network.active(flow) ? Style.SOLID : Style.DOTTED)
        .emphasised(flow == selectedFlow ? Emphasis.STRONG : Emphasis.NORMAL)
        .about(items.flow(flow));
  }

  private String rateOfSelected() {
    return rate(map.now().rates()[selectedFlow], FlowPath.countInUse(map.now(), selectedFlow));
  }

  private String longestRate() {
    return rate(0.08888, selectedFlow < 0 ? 1 : Math.min(network.pathLimit(selectedFlow), 10));
  }

  private String rate(double rate, long paths) {
    return RunUnits.of(map.scenario(), map.now()).ofRate(rate)
        + (paths > 1 ? " on " + paths + " paths" : "");
  }

  private boolean roomAroundNodes(double room) {
    return nodes.size() <= FEW_NODES
        && IntStream.range(0, nodes.size())
            .allMatch(
                k ->
                    nodes.stream().limit(k).allMatch(other -> other.distance(nodes.get(k)) > room));
  }

  /** The median length of a link on the picture. */
  private double medianLength() {
    double[] lengths =
        network.topology().graph().edgeSet().stream()
            .limit(MOST_LINKS)
            .mapToDouble(arc -> nodes.get(arc.from()).distance(nodes.get(arc.to())))
            .sorted()
            .toArray();
    return lengths.length == 0 ? surface.width() : lengths[(lengths.length - 1) / 2];
  }

  Hits paint() {
    BitSet highlighted = items.links(selectedFlow);
    if (selectedLink >= 0) {
      highlighted.set(selectedLink);
    }
    Shape clip = surface.graphics().getClip();
    surface.graphics().clip(area);
    int hidden = drawLinks(highlighted);
    FlowPainter flowPainter = new FlowPainter(map, surface, layout, labels, clickable, widestLink);
    Arrays.stream(flows).forEach(flowPainter::draw);
    // The links that a flow uses may change in every round, and labels must not follow them.
    BitSet labelled =
        selectedFlow >= 0 && network.pathLimit(selectedFlow) > 1 ? new BitSet() : highlighted;
    drawNodes(labelled);
    writeLabels(labelled);
    surface.graphics().setClip(clip);
    if (flows.length > 0) {
      legend.paint();
    } else {
      String note =
          DrawingSurface.fitted(
              summary(hidden), surface.small(), surface.width() - 2 * surface.margin());
      surface.write(note, surface.small(), surface.theme().muted(), surface.margin(), surface.em());
    }
    if (network.linkCount() > 0) {
      linkPainter.drawKey();
    }
    return (x, y) -> area.contains(x, y) ? clickable.at(x, y) : legend.at(x, y);
  }

  private String summary(int hidden) {
    return String.join(
            ", ",
            Figures.count(nodes.size(), "node"),
            Figures.count(network.linkCount(), "link"),
            Figures.count(network.flowCount(), "flow"))
        + (hidden > 0
            ? "; only the " + Figures.count(MOST_LINKS, "most expensive link") + " are drawn"
            : "");
  }

  /**
   * Draws the visible links, with the most expensive on top, and returns how many were left out.
   */
  private int drawLinks(BitSet highlighted) {
    List<Integer> inView =
        IntStream.range(0, network.linkCount())
            .filter(link -> layout.strip(link).line().intersects(area))
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(highlighted::get)
                    .thenComparingDouble(link -> map.now().prices()[link]))
            .toList();
    int hidden = Math.max(0, inView.size() - MOST_LINKS);
    for (int link : inView.subList(hidden, inView.size())) {
      Strip strip = layout.strip(link);
      if (link == selectedLink) {
        linkPainter.outline(strip, items.colour(items.link(link)));
      }
      linkPainter.draw(link, strip, selectedFlow < 0 || highlighted.get(link) ? 1 : 0.35);
      clickable.add(strip, items.link(link));
      labels.avoid(strip);
    }
    return hidden;
  }

  private void drawNodes(BitSet highlighted) {
    Theme theme = surface.theme();
    List<Node> named = network.topology().nodes();
    int[] inView = nodesInView(highlighted);
    for (int node : inView.length > MOST_LINKS ? new int[0] : inView) {
      Point2D at = nodes.get(node);
      Shape disc = DrawingSurface.disc(at.getX(), at.getY(), radius);
      surface.fill(disc, theme.background());
      surface.draw(
          disc, theme.muted(), DrawingSurface.solid(Math.min(0.12 * surface.em(), radius / 2.5)));
      labels.reserve(disc.getBounds2D());
      if (namesInside) {
        String name = named.get(node).label();
        double left = at.getX() - DrawingSurface.widthOf(name, surface.bold(0.9)) / 2;
        surface.write(name, surface.bold(0.9), theme.text(), left, at.getY());
      }
    }
  }

  /**
   * The visible nodes: first those of the selected flow or link, then the others by falling degree.
   */
  private int[] nodesInView(BitSet highlighted) {
    IntStream busiest =
        IntStream.range(0, nodes.size())
            .boxed()
            .sorted(Comparator.comparingInt(node -> -network.topology().graph().degreeOf(node)))
            .mapToInt(Integer::intValue);
    return IntStream.concat(ends(highlighted), busiest)
        .filter(node -> area.contains(nodes.get(node)))
        .distinct()
        .toArray();
  }

  private IntStream ends(BitSet links) {
    return links.stream()
        .mapToObj(layout::arc)
        .flatMapToInt(arc -> IntStream.of(arc.from(), arc.to()));
  }

  private void writeLabels(BitSet highlighted) {
    boolean few = network.linkCount() <= FEW_LINKS;
    if (selectedLink >= 0 && !few) {
      writeLink(selectedLink);
    }
    if (!namesInside) {
      nameNodes(few ? new BitSet() : highlighted);
    }
    if (few) {
      // A link that no flow crosses comes last, because its label matters least.
      double[] users = map.scenario().network().paths().routes().users();
      IntStream.range(0, network.linkCount())
          .boxed()
          .sorted(Comparator.comparing(link -> users[link] == 0))
          .forEach(this::writeLink);
    }
  }

  /**
   * Names that fit beside their nodes are placed first, so that no leader line takes their space.
   */
  private void nameNodes(BitSet highlighted) {
    List<Integer> unnamed = new ArrayList<>();
    for (int node : nodesInView(highlighted)) {
      boolean wanted = selectedLink >= 0 && ends(highlighted).anyMatch(end -> end == node);
      if (!name(node, wanted ? LabelSearch.OVER_LINES : LabelSearch.BESIDE)) {
        unnamed.add(node);
      }
    }
    if (nodes.size() <= FEW_NODES) {
      unnamed.forEach(
          node ->
              name(
                  node,
                  nodes.size() <= ALL_NAMED
                      ? LabelSearch.OVER_LINES
                      : LabelSearch.WITH_LEADER_LINE));
    }
  }

  private boolean name(int node, LabelSearch search) {
    String label = network.topology().nodes().get(node).label();
    return labels.writeNodeName(label, nodes.get(node), radius, search);
  }

  private void writeLink(int link) {
    boolean selected = link == selectedLink;
    labels.writeLinkLabel(
        new LinkLabel(
            network.topology().linkLabel(link),
            items.colour(items.link(link)),
            linkPainter.state(link),
            linkPainter.longestState(link)),
        layout.outerEdges(link, selected),
        selected);
  }
}
