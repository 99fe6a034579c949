package org.numsim.chart.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.chart.Hits;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.data.CrossingFlows;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.ThemeColours;
import org.numsim.network.Figures;
import org.numsim.network.Network;

/** Draws a {@link NetworkMap} with no nodes: flows on the left, joined to links on the right. */
final class IncidencePainter {
  private static final double FLOW_ROW = 1.4;
  private static final double LINK_ROW = 2.5;

  private final NetworkMap map;
  private final MapItems items;
  private final DrawingSurface pen;
  private final Network network;
  private final LinkPainter pipes;
  private final ClickableStrips targets;
  private final int selectedFlow;
  private final int selectedLink;
  private final double top;
  private final double high;

  IncidencePainter(NetworkMap map, DrawingSurface pen) {
    this.map = map;
    this.pen = pen;
    items = new MapItems(map, pen.theme());
    network = map.now().network();
    pipes = new LinkPainter(map, pen);
    targets = new ClickableStrips(0.5 * pen.em());
    selectedFlow = items.selectedFlow();
    selectedLink = items.selectedLink();
    top = 1.8 * pen.em();
    high = pen.height() - top - pipes.keyHeight();
  }

  Hits paint() {
    int[] path = selectedFlow < 0 ? new int[0] : network.routes().path(selectedFlow);
    int[] links =
        fitting(
            network.linkCount(),
            LINK_ROW,
            l -> l == selectedLink || IntStream.of(path).anyMatch(p -> p == l));
    double[] crossing = CrossingFlows.marks(network, selectedLink);
    int[] flows = fitting(network.flowCount(), FLOW_ROW, f -> f == selectedFlow || crossing[f] > 0);
    double flowsEnd = 0.27 * pen.width();
    double linksStart = 0.55 * pen.width();
    for (int row = 0; row < flows.length; row++) {
      Point2D from = new Point2D.Double(flowsEnd, middle(row, flows.length));
      for (int link : network.routes().path(flows[row])) {
        int linkRow = Arrays.binarySearch(links, link);
        if (linkRow >= 0) {
          join(flows[row], link, from, new Point2D.Double(linksStart, pipeAt(linkRow, links)));
        }
      }
      drawFlow(flows[row], from);
    }
    for (int row = 0; row < links.length; row++) {
      drawLink(links[row], new Point2D.Double(linksStart, pipeAt(row, links)));
    }
    Color muted = pen.theme().muted();
    pen.write(
        count(flows.length, network.flowCount(), "flow"),
        pen.small(),
        muted,
        pen.margin(),
        pen.em());
    pen.write(
        count(links.length, network.linkCount(), "link"), pen.small(), muted, linksStart, pen.em());
    pipes.drawKey();
    return targets;
  }

  /** As many as there are rows for, in order, with the favoured sure of a place. */
  private int[] fitting(int count, double rowEms, IntPredicate favoured) {
    return IntStream.concat(IntStream.range(0, count).filter(favoured), IntStream.range(0, count))
        .distinct()
        .limit((long) Math.max(1, high / (rowEms * pen.em())))
        .sorted()
        .toArray();
  }

  private static String count(int shown, int all, String noun) {
    return (shown < all ? shown + " of " : "") + Figures.count(all, noun);
  }

  private double middle(int row, int rows) {
    return top + (row + 0.5) * high / rows;
  }

  private double pipeAt(int row, int[] links) {
    return middle(row, links.length) + 0.55 * pen.em();
  }

  private void join(int flow, int link, Point2D from, Point2D to) {
    boolean lit = flow == selectedFlow || link == selectedLink;
    boolean behind = !lit && (selectedFlow >= 0 || selectedLink >= 0);
    Strip lane = new Strip(from, to, (lit ? 0.26 : 0.15) * pen.em(), false);
    Color colour =
        ThemeColours.faded(pen.theme(), items.colour(items.flow(flow)), behind ? 0.35 : 1);
    pen.draw(lane.line(), colour, DrawingSurface.solid(lane.width()));
    targets.add(lane, items.flow(flow));
  }

  private void drawFlow(int flow, Point2D dot) {
    Font font = flow == selectedFlow ? pen.bold(0.9) : pen.small();
    String rate = ": " + Figures.rounded(map.now().rates()[flow], 3);
    double end = dot.getX() - 0.7 * pen.em();
    double room = end - pen.margin() / 2 - DrawingSurface.widthOf(rate, font);
    String text = DrawingSurface.fitted(network.flowLabel(flow), font, room) + rate;
    double left = end - DrawingSurface.widthOf(text, font);
    pen.write(text, font, pen.theme().text(), left, dot.getY());
    pen.fill(
        DrawingSurface.disc(dot.getX(), dot.getY(), 0.4 * pen.em()),
        items.colour(items.flow(flow)));
    targets.add(
        new Strip(new Point2D.Double(left, dot.getY()), dot, pen.em(), false), items.flow(flow));
  }

  private void drawLink(int link, Point2D start) {
    double em = pen.em();
    Point2D end = new Point2D.Double(pen.width() - pen.margin(), start.getY());
    Strip lane = new Strip(start, end, em * pipes.girth(link), false);
    Color own = items.colour(items.link(link));
    if (link == selectedLink) {
      pipes.outline(lane, own);
    }
    pipes.draw(link, lane, 1);
    double middle = start.getY() - 1.2 * em;
    Font bold = pen.bold(0.9);
    String name =
        DrawingSurface.fitted(network.topology().linkLabel(link), bold, lane.length() / 2);
    double x = pen.write(name, bold, own, start.getX() + 0.3 * em, middle) + 0.5 * em;
    Stream.of(String.join(", ", pipes.state(link)), pipes.state(link).get(0))
        .filter(detail -> x + DrawingSurface.widthOf(detail, pen.small()) < pen.width())
        .findFirst()
        .ifPresent(detail -> pen.write(detail, pen.small(), pen.theme().text(), x, middle));
    targets.add(lane, items.link(link));
  }
}
