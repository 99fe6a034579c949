package org.numsim.chart.map;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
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
import org.numsim.chart.data.RunUnits;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.Legend;
import org.numsim.chart.draw.ThemeColours;
import org.numsim.chart.map.MapLabels.LabelSearch;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Node;

/** Draws a {@link NetworkMap} of nodes and links, once. */
final class GraphPainter {
  /** Up to this many flows all have their paths drawn. */
  private static final int FEW_FLOWS = 8;

  /** Up to this many links all have their numbers written. */
  private static final int FEW_LINKS = 12;

  /** Up to this many nodes may have short names inside them, or names on leaders. */
  private static final int FEW_NODES = 60;

  /** Up to this many nodes are named even where a name must cover a link. */
  private static final int ALL_NAMED = 12;

  /** More links than this in view are a blur, and slow to draw. */
  private static final int MOST_LINKS = 5000;

  private final NetworkMap map;
  private final MapItems items;
  private final DrawingSurface pen;
  private final Network network;
  private final int selectedFlow;
  private final int selectedLink;
  private final int[] flows;
  private final LinkPainter pipes;
  private final Legend legend;
  private final Rectangle2D area;
  private final List<Point2D> nodes;
  private final double girth;
  private final boolean namesInside;
  private final double radius;
  private final StripLayout roads;
  private final ClickableStrips targets;
  private final MapLabels labels;

  GraphPainter(NetworkMap map, List<Point2D> positions, DrawingSurface pen) {
    this.map = map;
    this.pen = pen;
    items = new MapItems(map, pen.theme());
    double em = pen.em();
    network = map.now().network();
    selectedFlow = items.selectedFlow();
    selectedLink = items.selectedLink();
    flows =
        network.flowCount() <= FEW_FLOWS
            ? IntStream.range(0, network.flowCount()).toArray()
            : IntStream.of(selectedFlow).filter(flow -> flow >= 0).toArray();
    pipes = new LinkPainter(map, pen);
    legend = new Legend(Arrays.stream(flows).mapToObj(this::entry).toList(), pen, 0.4 * em);
    double top = Math.max(legend.bottom(), 1.65 * em);
    area = new Rectangle2D.Double(0, top, pen.width(), pen.height() - top - pipes.keyHeight());
    double padX = Math.min(0.08 * area.getWidth(), 3 * em);
    double padY =
        Math.min(0.14 * area.getHeight(), (network.linkCount() > FEW_LINKS ? 1.5 : 3) * em);
    Rectangle2D frame =
        new Rectangle2D.Double(
            padX, top + padY, area.getWidth() - 2 * padX, area.getHeight() - 2 * padY);
    nodes = MapProjection.project(positions, frame, map.viewport());
    double usual = usualLength();
    double widest = network.linkCount() > FEW_LINKS ? 0.6 * em : 1.7 * em;
    girth = Math.max(0.13 * em, Math.min(usual / 11, widest));
    namesInside =
        roomAroundNodes(3.5 * em)
            && network.topology().nodes().stream().allMatch(n -> n.label().length() < 3);
    radius = namesInside ? Math.max(0.9 * em, 0.75 * girth) : Math.min(0.9 * girth, 0.6 * em);
    roads =
        new StripLayout(
            network.topology(), nodes, 1.15 * radius, link -> girth * pipes.girth(link));
    targets = new ClickableStrips(0.5 * em);
    labels = new MapLabels(pen, area);
  }

  private Series entry(int flow) {
    String rate = RunUnits.of(map.scenario(), map.now()).ofRate(map.now().rates()[flow]);
    String name = network.flowLabel(flow) + (flow == selectedFlow ? ": " + rate : "");
    return Series.of(name, new double[0], new double[0], map.colours().number(items.flow(flow)))
        .styled(network.active(flow) ? Style.SOLID : Style.DOTTED)
        .emphasised(flow == selectedFlow ? Emphasis.STRONG : Emphasis.NORMAL)
        .about(items.flow(flow));
  }

  private boolean roomAroundNodes(double room) {
    return nodes.size() <= FEW_NODES
        && IntStream.range(0, nodes.size())
            .allMatch(
                k ->
                    nodes.stream().limit(k).allMatch(other -> other.distance(nodes.get(k)) > room));
  }

  /** The median length of a link on the picture. */
  private double usualLength() {
    double[] lengths =
        network.topology().graph().edgeSet().stream()
            .limit(MOST_LINKS)
            .mapToDouble(arc -> nodes.get(arc.from()).distance(nodes.get(arc.to())))
            .sorted()
            .toArray();
    return lengths.length == 0 ? pen.width() : lengths[(lengths.length - 1) / 2];
  }

  Hits paint() {
    BitSet lit = new BitSet();
    if (selectedFlow >= 0) {
      Arrays.stream(network.routes().path(selectedFlow)).forEach(lit::set);
    } else if (selectedLink >= 0) {
      lit.set(selectedLink);
    }
    Shape clip = pen.graphics().getClip();
    pen.graphics().clip(area);
    int hidden = drawLinks(lit);
    Arrays.stream(flows).forEach(this::drawFlow);
    drawNodes(lit);
    writeLabels(lit);
    pen.graphics().setClip(clip);
    if (flows.length > 0) {
      legend.paint();
    } else {
      String note =
          DrawingSurface.fitted(summary(hidden), pen.small(), pen.width() - 2 * pen.margin());
      pen.write(note, pen.small(), pen.theme().muted(), pen.margin(), pen.em());
    }
    pipes.drawKey();
    return (x, y) -> area.contains(x, y) ? targets.at(x, y) : legend.at(x, y);
  }

  private String summary(int hidden) {
    return String.join(
            ", ",
            Figures.count(nodes.size(), "node"),
            Figures.count(network.linkCount(), "link"),
            Figures.count(network.flowCount(), "flow"))
        + (hidden > 0 ? "; only the " + Figures.count(MOST_LINKS, "dearest link") + " drawn" : "");
  }

  /** Draws the links in view, the dearest on top, and returns how many were left out. */
  private int drawLinks(BitSet lit) {
    List<Integer> inView =
        IntStream.range(0, network.linkCount())
            .filter(link -> roads.lane(link).line().intersects(area))
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(lit::get)
                    .thenComparingDouble(link -> map.now().prices()[link]))
            .toList();
    int hidden = Math.max(0, inView.size() - MOST_LINKS);
    for (int link : inView.subList(hidden, inView.size())) {
      Strip lane = roads.lane(link);
      if (link == selectedLink) {
        pipes.outline(lane, items.colour(items.link(link)));
      }
      pipes.draw(link, lane, selectedFlow < 0 || lit.get(link) ? 1 : 0.35);
      targets.add(lane, items.link(link));
      labels.avoid(lane);
    }
    return hidden;
  }

  private void drawFlow(int flow) {
    double thread = Math.max(0.17 * pen.em(), girth / 6);
    List<Strip> strips = roads.route(network.routes().path(flow), 1.4 * thread);
    if (strips.isEmpty()) {
      return;
    }
    Strip last = strips.get(strips.size() - 1);
    Path2D line = new Path2D.Double();
    for (Strip strip : strips) {
      line.append(strip.line(), true);
      targets.add(strip, items.flow(flow));
      labels.avoid(strip);
    }
    Color own = items.colour(items.flow(flow));
    Color colour =
        selectedFlow < 0 || flow == selectedFlow ? own : ThemeColours.faded(pen.theme(), own, 0.45);
    pen.draw(line, colour, DrawingSurface.solid((flow == selectedFlow ? 1.6 : 1) * thread));
    pen.fill(
        DrawingSurface.disc(strips.get(0).from().getX(), strips.get(0).from().getY(), 1.3 * thread),
        colour);
    Strip head =
        new Strip(
            last.at(last.length() - 0.5 * thread, 0),
            last.at(last.length() + 2.7 * thread, 0),
            3.5 * thread,
            true);
    pen.fill(head.outline(1), colour);
  }

  private void drawNodes(BitSet lit) {
    Theme theme = pen.theme();
    List<Node> named = network.topology().nodes();
    int[] inView = nodesInView(lit);
    for (int node : inView.length > MOST_LINKS ? new int[0] : inView) {
      Point2D at = nodes.get(node);
      Shape disc = DrawingSurface.disc(at.getX(), at.getY(), radius);
      pen.fill(disc, theme.background());
      pen.draw(disc, theme.muted(), DrawingSurface.solid(Math.min(0.12 * pen.em(), radius / 2.5)));
      labels.reserve(disc.getBounds2D());
      if (namesInside) {
        String name = named.get(node).label();
        double left = at.getX() - DrawingSurface.widthOf(name, pen.bold(0.9)) / 2;
        pen.write(name, pen.bold(0.9), theme.text(), left, at.getY());
      }
    }
  }

  /** The nodes in view: those of the selection, and then the best connected. */
  private int[] nodesInView(BitSet lit) {
    IntStream busiest =
        IntStream.range(0, nodes.size())
            .boxed()
            .sorted(Comparator.comparingInt(node -> -network.topology().graph().degreeOf(node)))
            .mapToInt(Integer::intValue);
    return IntStream.concat(ends(lit), busiest)
        .filter(node -> area.contains(nodes.get(node)))
        .distinct()
        .toArray();
  }

  private IntStream ends(BitSet links) {
    return links.stream()
        .mapToObj(roads::arc)
        .flatMapToInt(arc -> IntStream.of(arc.from(), arc.to()));
  }

  private void writeLabels(BitSet lit) {
    if (selectedLink >= 0) {
      writeLink(selectedLink);
    }
    if (!namesInside) {
      nameNodes(lit);
    }
    if (network.linkCount() <= FEW_LINKS) {
      IntStream.range(0, network.linkCount())
          .filter(link -> link != selectedLink)
          .boxed()
          .sorted(Comparator.comparing(this::idle))
          .forEach(this::writeLink);
    }
  }

  /** Names that fit beside their nodes go first, so that no leader takes their room. */
  private void nameNodes(BitSet lit) {
    List<Integer> unnamed = new ArrayList<>();
    for (int node : nodesInView(lit)) {
      boolean wanted = selectedLink >= 0 && ends(lit).anyMatch(end -> end == node);
      if (!name(node, wanted ? LabelSearch.OVER_LINES : LabelSearch.BESIDE)) {
        unnamed.add(node);
      }
    }
    if (nodes.size() <= FEW_NODES) {
      unnamed.forEach(
          node -> name(node, nodes.size() <= ALL_NAMED ? LabelSearch.OVER_LINES : LabelSearch.LED));
    }
  }

  private boolean name(int node, LabelSearch effort) {
    String label = network.topology().nodes().get(node).label();
    return labels.around(label, nodes.get(node), radius, effort);
  }

  private boolean idle(int link) {
    return map.now().loads()[link] == 0 && network.capacity(link) > 0;
  }

  private void writeLink(int link) {
    String name = network.topology().linkLabel(link);
    List<String> state = pipes.state(link);
    List<List<String>> details =
        List.of(List.of(String.join(", ", state)), state, state.subList(0, 1), List.of());
    boolean cramped =
        DrawingSurface.widthOf(details.get(0).get(0), pen.small()) > roads.lane(link).length();
    Color own = items.colour(items.link(link));
    labels.beside(
        name,
        own,
        details.subList(cramped ? 1 : 0, details.size()),
        roads.verges(link),
        link == selectedLink);
  }
}
