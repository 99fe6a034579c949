package org.numsim.io.build;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Rate;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.Cells;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.RateText;
import org.numsim.io.text.ReadContext;
import org.numsim.io.text.SpeedLabel;
import org.numsim.network.Spelling;

/** Finds capacity, delay and cost among an edge's attributes, whatever format they came in. */
@API(status = API.Status.INTERNAL)
public final class EdgeAttributes {
  /** Net2Plan writes the largest double for "no limit". */
  private static final double UNLIMITED = 1e300;

  private final ReadContext context;
  private final InputFile input;
  private final Map<String, ColumnHeading> headings = new HashMap<>();
  private final Set<String> seen = new LinkedHashSet<>();
  private boolean capacitySeen;
  private boolean costSeen;
  private int labelled;
  private int inexact;
  private int bareDelays;
  private int badDelays;
  private int badCosts;

  EdgeAttributes(ReadContext context, InputFile input) {
    this.context = context;
    this.input = input;
  }

  /**
   * The edge's capacity: null if it is missing or 0, and infinite if the file says that there is no
   * limit.
   */
  @Nullable Rate capacity(Element edge) {
    String chosen = context.options().capacityAttribute();
    if (chosen != null) {
      Element value = findChosen(edge, chosen);
      capacitySeen |= value != null;
      return value == null ? null : stated(value, edge);
    }
    for (String name : List.of("capacity", "bandwidth", "bw", "cap", "linkspeedraw", "linkspeed")) {
      Element value = find(edge, List.of(name));
      Rate rate = value == null ? null : stated(value, edge);
      if (rate != null) {
        return rate;
      }
    }
    return fromLabel(EdgeLabels.speeds(edge));
  }

  private @Nullable Rate stated(Element value, Element edge) {
    String text = value.text();
    if (Cells.isMissing(text)) {
      return null;
    }
    if (value.is("LinkSpeedRaw") || value.is("LinkSpeed")) {
      String unit = value.is("LinkSpeedRaw") ? "bps" : edge.get("LinkSpeedUnits");
      text = ColumnHeading.inUnit(text, unit);
    }
    Rate rate;
    try {
      rate = Numbers.isUnlimited(text) ? new Rate(UNLIMITED, false) : RateText.parse(text);
    } catch (IllegalArgumentException e) {
      boolean isLabel = value.name().toLowerCase(Locale.ROOT).endsWith("label");
      Rate named =
          isLabel || !String.valueOf(e.getMessage()).contains("ambiguous") ? fromLabel(text) : null;
      if (named == null && !isLabel) {
        throw input.error(value.line(), value.name() + " " + e.getMessage());
      }
      return named;
    }
    if (rate.value() < 0) {
      throw input.error(value.line(), value.name() + " '" + text + "' must be 0 or more.");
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

  /** The edge's delay in seconds, or NaN if it has no valid one. */
  double delay(Element edge) {
    Element value = find(edge, ColumnHeading.DELAYS);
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
    String chosen = context.options().costAttribute();
    Element value = chosen == null ? find(edge, ColumnHeading.COSTS) : findChosen(edge, chosen);
    costSeen |= value != null;
    double cost = value == null ? 1 : Numbers.orNaN(value.text());
    badCosts += cost >= 0 ? 0 : 1;
    return cost >= 0 ? cost : 1;
  }

  /** The attribute that an option names. */
  private @Nullable Element findChosen(Element edge, String chosen) {
    edge.children().forEach(attribute -> seen.add(attribute.name()));
    Element exact = edge.find(chosen);
    return find(
        exact == null ? edge : Element.map("", List.of(exact), edge.line()),
        List.of(heading(chosen).name()));
  }

  /** The first of these attributes that the edge has, with the unit of its heading. */
  private @Nullable Element find(Element edge, List<String> names) {
    for (String name : names) {
      for (Element attribute : edge.children()) {
        ColumnHeading heading = heading(attribute.name());
        if (heading.name().equals(name) && !attribute.text().isEmpty()) {
          // Of two names that differ only in letter case, the one in lower case is meant.
          Element exact = edge.find(attribute.name().toLowerCase(Locale.ROOT));
          Element value = exact == null || exact.text().isEmpty() ? attribute : exact;
          return Element.text(value.name(), heading.withUnit(value.text().strip()), value.line());
        }
      }
    }
    return null;
  }

  private ColumnHeading heading(String typed) {
    return headings.computeIfAbsent(typed, ColumnHeading::of);
  }

  private void requireSeen(@Nullable String chosen, boolean found, String option) {
    if (chosen != null && !found) {
      seen.removeIf(name -> name.isEmpty() || List.of("from", "to").contains(heading(name).name()));
      String guess = Spelling.didYouMean(chosen, seen);
      throw input.error(
          0,
          "no edge has the attribute '%s' that %s names.%s"
              .formatted(
                  chosen,
                  option,
                  guess.isEmpty() && !seen.isEmpty()
                      ? " They have " + String.join(", ", seen) + "."
                      : guess));
    }
  }

  /** Warns of what was assumed. Call it after the last edge. */
  void report() {
    requireSeen(context.options().capacityAttribute(), capacitySeen, "--capacity-attribute");
    requireSeen(context.options().costAttribute(), costSeen, "--cost-attribute");
    context.warn(
        labelled, "edge", "capacity only in the label of %s: took the speed that it names");
    context.warn(
        inexact,
        "edge",
        "a range or bound of speeds on %s: took the range's lower end, or the bound");
    context.warn(bareDelays, "edge", "no unit on the delay of %s: took milliseconds");
    context.warn(badDelays, "edge", "a delay that is not a time of 0 or more on %s: left it out");
    context.warn(
        badCosts, "edge", "a routing cost that is not a number of 0 or more on %s: took 1");
  }
}
