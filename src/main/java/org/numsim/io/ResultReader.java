package org.numsim.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A saved {@code result.json}, as the scenario of the same problem. */
final class ResultReader {
  private final Heading unit;

  private ResultReader(Element result) {
    this.unit = new Heading("", "", result.get("unit"));
  }

  static boolean recognises(Element root) {
    return root.has("counts", "totalCapacity", "status");
  }

  static Element read(Reading reading, Source source, Element result) {
    ScenarioReader.requireKnownFormat(source, result);
    if (!result.has("links") || !result.has("flows")) {
      throw source.error(
          0, "this is a summary, with no links and flows. Save the result without --summary.");
    }
    ResultReader reader = new ResultReader(result);
    List<Element> active =
        result.under("flows").stream().filter(flow -> !flow.under("path").isEmpty()).toList();
    Set<String> shared = crossedBackwards(result.under("links"), active);
    List<Element> links = new ArrayList<>();
    for (Element link : result.under("links")) {
      List<Element> keys = reader.kept(link, "id", "from", "to", "capacity");
      keys.add(
          Element.text("shared", Boolean.toString(shared.contains(link.get("id"))), link.line()));
      links.add(Element.map("", keys, link.line()));
    }
    List<Element> flows = active.stream().map(reader::flow).toList();
    reading.warn(
        "this is a saved result: took its links, and its flows on their paths; a result holds no"
            + " events, delays, costs, positions, TCP keys or settings");
    reading.warn(
        result.under("flows").size() - active.size(),
        "flow",
        "left out %s with no path in the result");
    return Element.map(
        "",
        List.of(
            Element.list("links", links, result.line()),
            Element.list("flows", flows, result.line())),
        result.line());
  }

  private Element flow(Element flow) {
    List<Element> keys = kept(flow, "id", "path", "weight", "alpha", "min", "max");
    // JSON has no infinity, so max-min's α is saved as null.
    if (!flow.has("alpha") && !flow.all("alpha").isEmpty()) {
      keys.add(Element.text("alpha", "max-min", flow.line()));
    }
    return Element.map("", keys, flow.line());
  }

  private List<Element> kept(Element entry, String... keys) {
    List<Element> kept = new ArrayList<>();
    for (String key : keys) {
      Element value = entry.find(key);
      boolean rate = key.equals("capacity") || key.equals("min") || key.equals("max");
      if (value != null) {
        kept.add(rate ? Element.text(key, unit.withUnit(value.text()), value.line()) : value);
      }
    }
    return kept;
  }

  /**
   * A result does not say which links are shared, but a path that joins them back to front does.
   */
  private static Set<String> crossedBackwards(List<Element> links, List<Element> flows) {
    Map<String, Element> byId = new HashMap<>();
    links.forEach(link -> byId.put(link.get("id"), link));
    Set<String> shared = new HashSet<>();
    for (Element flow : flows) {
      List<String> path = flow.under("path").stream().map(Element::text).toList();
      for (int i = 1; i < path.size(); i++) {
        Element before = byId.get(path.get(i - 1));
        Element after = byId.get(path.get(i));
        if (before != null
            && after != null
            && before.has("to")
            && after.has("from")
            && !before.get("to").equals(after.get("from"))) {
          shared.addAll(path);
          break;
        }
      }
    }
    return shared;
  }
}
