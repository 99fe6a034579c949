package org.numsim.chart.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.chart.Hits;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.data.CrossingFlows;
import org.numsim.chart.data.FlowPath;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.ThemeColours;
import org.numsim.network.Figures;
import org.numsim.network.Network;

/**
 * Draws a {@link NetworkMap} that has no nodes. Flows are listed on the left, and lines join them
 * to their links on the right.
 */
final class IncidencePainter {
  private static final double FLOW_ROW = 1.4;
  private static final double LINK_ROW = 2.5;

  private final NetworkMap map;
  private final MapItems items;
  private final DrawingSurface surface;
  private final Network network;
  private final LinkPainter linkPainter;
  private final ClickableStrips clickable;
  private final int selectedFlow;
  private final int selectedLink;
  private final double top;
  private final double height;

  IncidencePainter(NetworkMap map, DrawingSurface surface) {
    this.map = map;
    this.surface = surface;
    items = new MapItems(map, surface.theme());
    network = map.now().network();
    linkPainter = new LinkPainter(map, surface);
    clickable = new ClickableStrips(0.5 * surface.em());
    selectedFlow = items.selectedFlow();
    selectedLink = items.selectedLink();
    top = 1.8 * surface.em();
    height = surface.height() - top - linkPainter.keyHeight();
  }

  Hits paint() {
    BitSet selected = items.links(selectedFlow);
    int[] links = fitting(network.linkCount(), LINK_ROW, l -> l == selectedLink || selected.get(l));
    double[] crossing =
        CrossingFlows.paths(map.now().pathRates().paths(), network.linkCount(), selectedLink);
    int[] flows = fitting(network.flowCount(), FLOW_ROW, f -> f == selectedFlow || crossing[f] > 0);
    double flowsEnd = 0.27 * surface.width();
    double linksStart = 0.55 * surface.width();
    for (int row = 0; row < flows.length; row++) {
      Point2D from = new Point2D.Double(flowsEnd, middle(row, flows.length));
      List<FlowPath> paths = items.paths(flows[row]);
      for (int link :
          paths.stream().flatMapToInt(p -> IntStream.of(p.links())).distinct().toArray()) {
        int linkRow = Arrays.binarySearch(links, link);
        if (linkRow >= 0) {
          join(paths, link, from, new Point2D.Double(linksStart, linkY(linkRow, links)));
        }
      }
      drawFlow(flows[row], from);
    }
    for (int row = 0; row < links.length; row++) {
      drawLink(links[row], new Point2D.Double(linksStart, linkY(row, links)));
    }
    Color muted = surface.theme().muted();
    surface.write(
        count(flows.length, network.flowCount(), "flow"),
        surface.small(),
        muted,
        surface.margin(),
        surface.em());
    surface.write(
        count(links.length, network.linkCount(), "link"),
        surface.small(),
        muted,
        linksStart,
        surface.em());
    linkPainter.drawKey();
    return clickable;
  }

  /**
   * Chooses as many flows or links as there are rows for, in order. The preferred ones are chosen
   * first.
   */
  private int[] fitting(int count, double rowEms, IntPredicate preferred) {
    return IntStream.concat(IntStream.range(0, count).filter(preferred), IntStream.range(0, count))
        .distinct()
        .limit((long) Math.max(1, height / (rowEms * surface.em())))
        .sorted()
        .toArray();
  }

  private static String count(int shown, int all, String noun) {
    return (shown < all ? shown + " of " : "") + Figures.count(all, noun);
  }

  private double middle(int row, int rows) {
    return top + (row + 0.5) * height / rows;
  }

  private double linkY(int row, int[] links) {
    return middle(row, links.length) + 0.55 * surface.em();
  }

  /** Joins a flow to a link. With several paths, the width shows its traffic across that link. */
  private void join(List<FlowPath> paths, int link, Point2D from, Point2D to) {
    int flow = paths.get(0).flow();
    double share =
        paths.stream()
            .filter(path -> IntStream.of(path.links()).anyMatch(own -> own == link))
            .mapToDouble(FlowPath::share)
            .sum();
    double width = paths.size() == 1 ? 1 : MapItems.relativeWidth(share);
    boolean dotted = paths.size() > 1 && !FlowPath.isInUse(share);
    boolean highlighted = flow == selectedFlow || link == selectedLink;
    boolean faded = !highlighted && (selectedFlow >= 0 || selectedLink >= 0);
    Strip strip = new Strip(from, to, (highlighted ? 0.26 : 0.15) * width * surface.em(), false);
    Color colour =
        ThemeColours.faded(surface.theme(), items.colour(items.flow(flow)), faded ? 0.35 : 1);
    surface.draw(
        strip.line(),
        colour,
        dotted ? DrawingSurface.dotted(strip.width()) : DrawingSurface.solid(strip.width()));
    clickable.add(strip, items.flow(flow));
  }

  private void drawFlow(int flow, Point2D dot) {
    Font font = flow == selectedFlow ? surface.bold(0.9) : surface.small();
    String rate = ": " + Figures.rounded(map.now().rates()[flow], 3);
    double end = dot.getX() - 0.7 * surface.em();
    double room = end - surface.margin() / 2 - DrawingSurface.widthOf(rate, font);
    String text = DrawingSurface.fitted(network.flowLabel(flow), font, room) + rate;
    double left = end - DrawingSurface.widthOf(text, font);
    surface.write(text, font, surface.theme().text(), left, dot.getY());
    surface.fill(
        DrawingSurface.disc(dot.getX(), dot.getY(), 0.4 * surface.em()),
        items.colour(items.flow(flow)));
    clickable.add(
        new Strip(new Point2D.Double(left, dot.getY()), dot, surface.em(), false),
        items.flow(flow));
  }

  private void drawLink(int link, Point2D start) {
    double em = surface.em();
    Point2D end = new Point2D.Double(surface.width() - surface.margin(), start.getY());
    Strip strip = new Strip(start, end, em * linkPainter.relativeRoom(link), false);
    Color own = items.colour(items.link(link));
    if (link == selectedLink) {
      linkPainter.outline(strip, own);
    }
    linkPainter.draw(link, strip, 1);
    double middle = start.getY() - 1.2 * em;
    Font bold = surface.bold(0.9);
    String name =
        DrawingSurface.fitted(network.topology().linkLabel(link), bold, strip.length() / 2);
    double x = surface.write(name, bold, own, start.getX() + 0.3 * em, middle) + 0.5 * em;
    Stream.of(String.join(", ", linkPainter.state(link)), linkPainter.state(link).get(0))
        .filter(detail -> x + DrawingSurface.widthOf(detail, surface.small()) < surface.width())
        .findFirst()
        .ifPresent(
            detail -> surface.write(detail, surface.small(), surface.theme().text(), x, middle));
    clickable.add(strip, items.link(link));
  }
}
