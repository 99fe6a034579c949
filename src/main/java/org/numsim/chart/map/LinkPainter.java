package org.numsim.chart.map;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.Theme;
import org.numsim.chart.data.RunUnits;
import org.numsim.chart.draw.AxisScale;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.ThemeColours;
import org.numsim.method.Quantity;
import org.numsim.network.Figures;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.simulation.Snapshot;

/** Draws the links of a map, and the key that explains their widths, fills and colours. */
final class LinkPainter {
  /**
   * A link is marked as overloaded above this multiple of its capacity. A smaller excess is normal
   * while a run converges.
   */
  private static final double OVERLOAD = 1.01;

  private static final int RAMP_STEPS = 24;

  private final DrawingSurface surface;
  private final Snapshot now;
  private final Network network;
  private final Network declared;

  /** What the loads are measured against: the drawn capacities, unless the loads are averages. */
  private final double[] limits;

  private final RunUnits units;
  private final double greatestCapacity;
  private final PriceScale scale;
  private final AxisScale prices;

  LinkPainter(NetworkMap map, DrawingSurface surface) {
    this.surface = surface;
    this.now = map.now();
    this.network = now.physical();
    this.declared = map.scenario().network();
    this.limits =
        now.values(Quantity.DRAWN_CAPACITY)
            .filter(drawn -> now.values(Quantity.ITERATE).isEmpty())
            .orElseGet(network::capacities);
    this.units = RunUnits.of(map.scenario(), now);
    this.greatestCapacity =
        IntStream.range(0, network.linkCount())
            .mapToDouble(link -> Math.max(network.capacity(link), largest(link)))
            .reduce(Double.MIN_VALUE, Math::max);
    this.scale = map.layout().prices().following(now);
    this.prices = scale.axis();
  }

  /**
   * A link's width, as a fraction of the widest link's. It grows as the square root of the
   * capacity.
   */
  private double relativeWidth(int link) {
    double capacity = network.capacity(link);
    return capacity == 0 ? 0.3 : Math.max(0.3, Math.sqrt(capacity / greatestCapacity));
  }

  /** The relative width to keep free for a link. A failure or a random draw does not shrink it. */
  double relativeRoom(int link) {
    return Math.max(relativeWidth(link), Math.sqrt(largest(link) / greatestCapacity));
  }

  private double largest(int link) {
    Link stated = declared.links().get(link);
    return stated.random() == null ? stated.capacity() : Collections.max(stated.random().values());
  }

  /**
   * Draws one link.
   *
   * @param strength 1 for full colour, or less to fade the link when something else is selected
   */
  void draw(int link, Strip room, double strength) {
    double width = room.width() * relativeWidth(link) / relativeRoom(link);
    Strip strip = new Strip(room.from(), room.to(), width, room.pointed());
    Theme theme = surface.theme();
    if (network.capacity(link) == 0) {
      drawFailed(strip, ThemeColours.faded(theme, ThemeColours.failure(theme), strength));
      return;
    }
    double share = now.loads()[link] / limits[link];
    surface.fill(strip.outline(1), ThemeColours.faded(theme, theme.muted(), 0.24 * strength));
    if (share > 0) {
      surface.fill(
          strip.outline(Math.min(share, 1)),
          ThemeColours.faded(theme, colour(now.prices()[link]), strength));
    }
    if (overloaded(link) && strength == 1) {
      double thickness = Math.min(0.14 * surface.em(), strip.width() / 5);
      surface.draw(strip.outline(1), theme.text(), DrawingSurface.solid(thickness));
    }
  }

  /** Draws the outline that marks a selected link. Draw the link itself afterwards. */
  void outline(Strip strip, Color colour) {
    surface.draw(strip.outline(1), colour, DrawingSurface.solid(0.6 * surface.em()));
    surface.draw(
        strip.outline(1), surface.theme().background(), DrawingSurface.solid(0.25 * surface.em()));
  }

  private boolean overloaded(int link) {
    return now.loads()[link] > OVERLOAD * limits[link];
  }

  private Color colour(double price) {
    return scale.negligible(price)
        ? zeroPriceColour()
        : ThemeColours.priceRamp(surface.theme(), prices.position(price));
  }

  private Color zeroPriceColour() {
    return new Color(surface.theme().dark() ? 0x6B8494 : 0x93ABBB);
  }

  private void drawFailed(Strip strip, Color colour) {
    double em = surface.em();
    surface.draw(strip.line(), colour, DrawingSurface.dashed(0.1 * em, 0.3 * em, 0.25 * em));
    double arm = Math.min(0.35 * em, strip.length() / 4);
    double middle = strip.length() / 2;
    for (int side = -1; side <= 1; side += 2) {
      Line2D stroke =
          new Line2D.Double(
              strip.at(middle - arm, side * arm), strip.at(middle + arm, -side * arm));
      surface.draw(stroke, colour, DrawingSurface.solid(0.18 * em));
    }
  }

  /** A link's load and capacity as text, and its price if it has one. */
  List<String> state(int link) {
    return network.capacity(link) == 0
        ? List.of("failed")
        : state(now.loads()[link], limits[link], now.prices()[link]);
  }

  /** Text about as long as {@link #state} gets in a run. It is the same in every round. */
  List<String> longestState(int link) {
    double price = Double.isNaN(now.prices()[link]) ? Double.NaN : allDigits(scale.high() / 2);
    double capacity = largest(link) > 0 ? largest(link) : Math.max(network.capacity(link), 1);
    return state(allDigits(capacity), capacity, price);
  }

  /** A number of the same size that loses no digits as zeros. */
  private static double allDigits(double size) {
    return 8.888 * Math.pow(10, size > 0 ? Math.floor(Math.log10(size)) : -1);
  }

  private List<String> state(double load, double capacity, double price) {
    String usage =
        Figures.rounded(load, capacity < 1000 ? 3 : 4) + "/" + Figures.rounded(capacity, 4);
    return Double.isNaN(price)
        ? List.of(usage)
        : List.of(
            usage,
            "price " + (price > 0 && scale.negligible(price) ? "≈ 0" : Figures.rounded(price, 3)));
  }

  /** The height of the key, at the bottom of the picture. */
  double keyHeight() {
    return 3.1 * surface.em();
  }

  void drawKey() {
    double em = surface.em();
    Theme theme = surface.theme();
    double upper = surface.height() - 2.15 * em;
    double lower = surface.height() - 0.9 * em;
    double x = surface.margin();
    surface.fill(sample(x, upper).outline(1), ThemeColours.faded(theme, theme.muted(), 0.24));
    surface.fill(sample(x, upper).outline(0.6), zeroPriceColour());
    boolean overloads = IntStream.range(0, now.loads().length).anyMatch(this::overloaded);
    String key = RunUnits.titled("width: capacity, fill: load", units.rate());
    double needed = x + 5.2 * em + DrawingSurface.widthOf(key + "overloaded", surface.small());
    boolean crowded = overloads && needed > surface.width();
    x = caption(crowded ? RunUnits.titled("fill: load", units.rate()) : key, x + 2.1 * em, upper);
    if (overloads) {
      surface.draw(sample(x + em, upper).outline(1), theme.text(), DrawingSurface.solid(0.12 * em));
      caption("overloaded", x + 3.1 * em, upper);
    }
    if (scale.high() > 0 && !Double.isNaN(now.prices()[0])) {
      drawRamp(lower);
    } else {
      caption(
          Double.isNaN(now.prices()[0]) ? "no prices" : "every price is 0",
          surface.margin(),
          lower);
    }
  }

  private void drawRamp(double middle) {
    double em = surface.em();
    double top = middle - 0.3 * em;
    surface.fill(
        new Rectangle2D.Double(surface.margin(), top, 1.7 * em, 0.6 * em), zeroPriceColour());
    double x = caption("price 0", surface.margin() + 2.1 * em, middle) + em;
    boolean log = prices.axis().logarithmic();
    x = caption(log ? Figures.rounded(prices.axis().min(), 2) : "> 0", x, middle) + 0.3 * em;
    double step = Math.min(7 * em, surface.width() / 5.0) / RAMP_STEPS;
    for (int k = 0; k < RAMP_STEPS; k++) {
      surface.fill(
          new Rectangle2D.Double(x + k * step, top, (RAMP_STEPS - k) * step, 0.6 * em),
          ThemeColours.priceRamp(surface.theme(), k / (RAMP_STEPS - 1.0)));
    }
    String end =
        (PriceScale.highest(now.prices()) > scale.high() ? "≥ " : "") + Figures.brief(scale.high());
    x = caption(end, x + RAMP_STEPS * step + 0.3 * em, middle) + 0.3 * em;
    String unit =
        units.price() + (!log ? "" : units.price().isEmpty() ? "log scale" : ", log scale");
    if (x + DrawingSurface.widthOf(unit, surface.small()) < surface.width()) {
      caption(unit, x, middle);
    }
  }

  private Strip sample(double left, double middle) {
    return new Strip(
        new Point2D.Double(left, middle),
        new Point2D.Double(left + 1.7 * surface.em(), middle),
        0.6 * surface.em(),
        true);
  }

  private double caption(String text, double left, double middle) {
    String fitted = DrawingSurface.fitted(text, surface.small(), surface.width() - left);
    return surface.write(fitted, surface.small(), surface.theme().muted(), left, middle);
  }
}
