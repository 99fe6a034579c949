package org.numsim.chart.map;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.chart.Axis;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.Theme;
import org.numsim.chart.data.RunUnits;
import org.numsim.chart.draw.AxisScale;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.ThemeColours;
import org.numsim.method.Quantity;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.simulation.Snapshot;

/** Draws links as pipes, and the key to their widths, fills and colours. */
final class LinkPainter {
  /** A load this far above the capacity is marked; less is the ripple of a run that is settling. */
  private static final double OVERLOAD = 1.01;

  /** Prices spread more widely than this are coloured by their logarithm. */
  private static final double WIDE_SPREAD = 50;

  /** On a link with room to spare, a price below this share of the dearest is drawn as none. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final double ROUNDING = 1e-15;
  private static final int RAMP_STEPS = 24;

  private final DrawingSurface pen;
  private final Snapshot now;
  private final Network network;
  private final RunUnits units;
  private final double greatestCapacity;
  private final double dearest;
  private final AxisScale prices;

  LinkPainter(NetworkMap map, DrawingSurface pen) {
    this.pen = pen;
    this.now = map.now();
    this.network = now.physical();
    this.units = RunUnits.of(map.scenario(), now);
    this.greatestCapacity = Arrays.stream(network.capacities()).max().orElse(0);
    // The optimum's prices set the scale, so that a colour keeps its meaning as the run goes on.
    double[] reference =
        now.values(Quantity.OPTIMAL_PRICE).filter(all -> most(all) > 0).orElse(now.prices());
    this.dearest = most(reference);
    DoubleSummaryStatistics paid =
        Arrays.stream(reference).filter(price -> price > ROUNDING * dearest).summaryStatistics();
    Axis axis =
        dearest > WIDE_SPREAD * paid.getMin()
            ? Axis.log("").between(paid.getMin(), dearest)
            : Axis.linear("").between(0, dearest);
    this.prices = AxisScale.fit(axis, List.of(), 0);
  }

  private static double most(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
  }

  /** A link's width, as a share of the widest. Area follows capacity, as in a real pipe. */
  double girth(int link) {
    double capacity = network.capacity(link);
    return capacity == 0 ? 0.3 : Math.max(0.3, Math.sqrt(capacity / greatestCapacity));
  }

  /**
   * Draws one link.
   *
   * @param strength 1, or less to set it back behind a selection
   */
  void draw(int link, Strip lane, double strength) {
    Theme theme = pen.theme();
    double capacity = network.capacity(link);
    if (capacity == 0) {
      drawFailed(lane, ThemeColours.faded(theme, ThemeColours.failure(theme), strength));
      return;
    }
    double share = now.loads()[link] / capacity;
    pen.fill(lane.outline(1), ThemeColours.faded(theme, theme.muted(), 0.24 * strength));
    if (share > 0) {
      pen.fill(
          lane.outline(Math.min(share, 1)),
          ThemeColours.faded(theme, colour(now.prices()[link], share), strength));
    }
    if (overloaded(link)) {
      double thickness = Math.min(0.14 * pen.em(), lane.width() / 5);
      pen.draw(
          lane.outline(1),
          ThemeColours.faded(theme, theme.text(), strength),
          DrawingSurface.solid(thickness));
    }
  }

  /** Rings the place of a selected link. Draw the link after it. */
  void outline(Strip lane, Color colour) {
    pen.draw(lane.outline(1), colour, DrawingSurface.solid(0.6 * pen.em()));
    pen.draw(lane.outline(1), pen.theme().background(), DrawingSurface.solid(0.25 * pen.em()));
  }

  private boolean overloaded(int link) {
    return now.loads()[link] > OVERLOAD * network.capacity(link);
  }

  private Color colour(double price, double share) {
    double least = share * OVERLOAD < 1 ? NEGLIGIBLE * dearest : 0;
    return price > least ? ThemeColours.priceRamp(pen.theme(), prices.position(price)) : free();
  }

  private Color free() {
    return new Color(pen.theme().dark() ? 0x6B8494 : 0x93ABBB);
  }

  private void drawFailed(Strip lane, Color colour) {
    double em = pen.em();
    pen.draw(lane.line(), colour, DrawingSurface.dashed(0.1 * em, 0.3 * em, 0.25 * em));
    double arm = Math.min(0.35 * em, lane.length() / 4);
    double middle = lane.length() / 2;
    for (int side = -1; side <= 1; side += 2) {
      Line2D stroke =
          new Line2D.Double(lane.at(middle - arm, side * arm), lane.at(middle + arm, -side * arm));
      pen.draw(stroke, colour, DrawingSurface.solid(0.18 * em));
    }
  }

  private String usage(int link) {
    double capacity = network.capacity(link);
    return capacity == 0
        ? "failed"
        : Figures.rounded(now.loads()[link], capacity < 1000 ? 3 : 4)
            + "/"
            + Figures.rounded(capacity, 4);
  }

  /** A link's load out of its capacity, and its price if it has one. */
  List<String> state(int link) {
    double price = now.prices()[link];
    return network.capacity(link) == 0 || Double.isNaN(price)
        ? List.of(usage(link))
        : List.of(usage(link), "price " + Figures.rounded(price, 3));
  }

  /** The height of the key, at the foot of the picture. */
  double keyHeight() {
    return 3.1 * pen.em();
  }

  void drawKey() {
    double em = pen.em();
    Theme theme = pen.theme();
    double upper = pen.height() - 2.15 * em;
    double lower = pen.height() - 0.9 * em;
    double x = pen.margin();
    pen.fill(sample(x, upper).outline(1), ThemeColours.faded(theme, theme.muted(), 0.24));
    pen.fill(sample(x, upper).outline(0.6), free());
    x = caption(RunUnits.titled("width: capacity, fill: load", units.rate()), x + 2.1 * em, upper);
    if (IntStream.range(0, now.loads().length).anyMatch(this::overloaded)) {
      pen.draw(sample(x + em, upper).outline(1), theme.text(), DrawingSurface.solid(0.12 * em));
      caption("overloaded", x + 3.1 * em, upper);
    }
    if (dearest > 0) {
      drawRamp(lower);
    } else {
      caption(
          Double.isNaN(now.prices()[0]) ? "no prices" : "every price is 0", pen.margin(), lower);
    }
  }

  private void drawRamp(double middle) {
    double em = pen.em();
    double top = middle - 0.3 * em;
    pen.fill(new Rectangle2D.Double(pen.margin(), top, 1.7 * em, 0.6 * em), free());
    double x = caption("price 0", pen.margin() + 2.1 * em, middle) + em;
    boolean log = prices.axis().logarithmic();
    x = caption(log ? Figures.rounded(prices.axis().min(), 2) : "> 0", x, middle) + 0.3 * em;
    double step = Math.min(7 * em, pen.width() / 5.0) / RAMP_STEPS;
    for (int k = 0; k < RAMP_STEPS; k++) {
      pen.fill(
          new Rectangle2D.Double(x + k * step, top, (RAMP_STEPS - k) * step, 0.6 * em),
          ThemeColours.priceRamp(pen.theme(), k / (RAMP_STEPS - 1.0)));
    }
    String end = (most(now.prices()) > 1.05 * dearest ? "≥ " : "") + Figures.rounded(dearest, 3);
    x = caption(end, x + RAMP_STEPS * step + 0.3 * em, middle) + 0.3 * em;
    String unit =
        units.price() + (!log ? "" : units.price().isEmpty() ? "log scale" : ", log scale");
    if (x + DrawingSurface.widthOf(unit, pen.small()) < pen.width()) {
      caption(unit, x, middle);
    }
  }

  private Strip sample(double left, double middle) {
    return new Strip(
        new Point2D.Double(left, middle),
        new Point2D.Double(left + 1.7 * pen.em(), middle),
        0.6 * pen.em(),
        true);
  }

  private double caption(String text, double left, double middle) {
    String fitted = DrawingSurface.fitted(text, pen.small(), pen.width() - left);
    return pen.write(fitted, pen.small(), pen.theme().muted(), left, middle);
  }
}
