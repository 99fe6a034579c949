package org.numsim.io;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Spelling;

/** Finds capacity, delay and cost among an edge's attributes, whatever format they came in. */
final class EdgeAttributes {
  static final List<String> DELAYS = List.of("delay", "latency");
  static final List<String> COSTS = List.of("cost", "weight", "metric");

  /** Net2Plan writes the largest double for "no limit". */
  private static final double UNLIMITED = 1e300;

  private static final Set<String> UNKNOWN =
      Set.of("-", "?", "n/a", "na", "nan", "none", "null", "unknown");

  private final Reading reading;
  private final Source source;
  private final Map<String, Heading> headings = new HashMap<>();
  private final Set<String> seen = new LinkedHashSet<>();
  private boolean chosenSeen;
  private int labelled;
  private int inexact;
  private int bareDelays;
  private int badDelays;
  private int badCosts;

  EdgeAttributes(Reading reading, Source source) {
    this.reading = reading;
    this.source = source;
  }

  /** Null when it is missing or 0; of infinite value when the file says that there is no limit. */
  @Nullable Rate capacity(Element edge) {
    String chosen = reading.options().capacityAttribute();
    if (chosen != null) {
      edge.children().forEach(attribute -> seen.add(attribute.name()));
      Element value = find(edge, List.of(heading(chosen).name()));
      chosenSeen |= value != null;
      return value == null ? null : stated(value, edge);
    }
    for (String name : List.of("capacity", "bandwidth", "bw", "linkspeedraw", "linkspeed")) {
      Element value = find(edge, List.of(name));
      Rate rate = value == null ? null : stated(value, edge);
      if (rate != null) {
        return rate;
      }
    }
    return fromLabel(edge.get("LinkLabel", "label", "speed"));
  }

  private @Nullable Rate stated(Element value, Element edge) {
    String text = value.text();
    if (UNKNOWN.contains(text.toLowerCase(Locale.ROOT))) {
      return null;
    }
    if (value.is("LinkSpeedRaw") || value.is("LinkSpeed")) {
      String unit = value.is("LinkSpeedRaw") ? "bps" : edge.get("LinkSpeedUnits");
      text = Heading.inUnit(text, unit);
    }
    Rate rate;
    try {
      rate = Numbers.isUnlimited(text) ? new Rate(UNLIMITED, false) : Rate.parse(text);
    } catch (IllegalArgumentException e) {
      boolean isLabel = value.name().toLowerCase(Locale.ROOT).endsWith("label");
      Rate named =
          isLabel || !String.valueOf(e.getMessage()).contains("ambiguous") ? fromLabel(text) : null;
      if (named == null && !isLabel) {
        throw source.error(value.line(), value.name() + " " + e.getMessage());
      }
      return named;
    }
    if (rate.value() < 0) {
      throw source.error(value.line(), value.name() + " '" + text + "' must be 0 or more.");
    }
    return rate.value() >= UNLIMITED
        ? new Rate(Double.POSITIVE_INFINITY, false)
        : rate.value() == 0 ? null : rate;
  }

  private @Nullable Rate fromLabel(String label) {
    SpeedLabel speed = label.isEmpty() ? null : SpeedLabel.parse(label);
    if (speed == null) {
      return null;
    }
    labelled++;
    inexact += speed.exact() ? 0 : 1;
    return new Rate(speed.mbps(), true);
  }

  /** In seconds, or NaN. */
  double delay(Element edge) {
    Element value = find(edge, DELAYS);
    if (value == null) {
      return Double.NaN;
    }
    boolean bare = !value.text().endsWith("s") && Numbers.orNaN(value.text()) > 0;
    double seconds;
    try {
      seconds = Numbers.seconds(bare ? value.text() + " ms" : value.text());
    } catch (IllegalArgumentException e) {
      seconds = Double.NaN;
    }
    bareDelays += bare ? 1 : 0;
    badDelays += seconds >= 0 ? 0 : 1;
    return seconds >= 0 ? seconds : Double.NaN;
  }

  double cost(Element edge) {
    Element value = find(edge, COSTS);
    double cost = value == null ? 1 : Numbers.orNaN(value.text());
    badCosts += cost >= 0 ? 0 : 1;
    return cost >= 0 ? cost : 1;
  }

  /** The first of these attributes that the edge has, with the unit of its heading. */
  private @Nullable Element find(Element edge, List<String> names) {
    for (String name : names) {
      for (Element attribute : edge.children()) {
        Heading heading = heading(attribute.name());
        if (heading.name().equals(name) && !attribute.text().isEmpty()) {
          return Element.text(
              attribute.name(), heading.withUnit(attribute.text().strip()), attribute.line());
        }
      }
    }
    return null;
  }

  private Heading heading(String typed) {
    return headings.computeIfAbsent(typed, Heading::of);
  }

  /** Says what was assumed, once every edge has been seen. */
  void report() {
    String chosen = reading.options().capacityAttribute();
    if (chosen != null && !chosenSeen) {
      seen.removeIf(name -> name.isEmpty() || List.of("from", "to").contains(heading(name).name()));
      String guess = Spelling.didYouMean(chosen, seen);
      throw source.error(
          0,
          "no edge has the attribute '%s' that --capacity-attribute names.%s"
              .formatted(
                  chosen,
                  guess.isEmpty() && !seen.isEmpty()
                      ? " They have " + String.join(", ", seen) + "."
                      : guess));
    }
    reading.warn(
        labelled, "edge", "capacity only in the label of %s: took the speed that it names");
    reading.warn(
        inexact,
        "edge",
        "a range or bound of speeds on %s: took the range's lower end, or the bound");
    reading.warn(bareDelays, "edge", "no unit on the delay of %s: took milliseconds");
    reading.warn(badDelays, "edge", "a delay that is no time of 0 or more on %s: left it out");
    reading.warn(badCosts, "edge", "a routing cost that is no number of 0 or more on %s: took 1");
  }
}
