package org.numsim.io;

import java.util.List;
import org.numsim.io.Sketch.Direction;

/**
 * SNDlib's networks and demand matrices in XML, into which {@link SndlibParser} turns the native
 * form.
 */
final class SndlibReader {
  private final Sketch sketch;
  private final String unit;
  private int modular;

  private SndlibReader(Sketch sketch, String unit) {
    this.sketch = sketch;
    this.unit = unit;
  }

  static void read(Element root, Sketch sketch) {
    String unit = root.at("meta", "unit").stream().map(Element::text).findFirst().orElse("");
    boolean known = Rate.isUnit(unit);
    if (!known && !unit.isEmpty()) {
      sketch.warn("the unit '" + unit + "' is unknown: took bare numbers");
    }
    SndlibReader reader = new SndlibReader(sketch, known ? unit : "");
    sketch.keysAreNames = true;
    for (Element nodes : root.at("networkStructure", "nodes")) {
      boolean screen = nodes.get("coordinatesType").equalsIgnoreCase("pixel");
      nodes.all("node").forEach(node -> reader.node(node, screen));
    }
    List<Element> links = root.at("networkStructure", "links", "link");
    // A routing cost of 0 means that none was set, so the costs count only if every link has one.
    long costed = links.stream().filter(link -> Numbers.orNaN(link.get("routingCost")) > 0).count();
    links.forEach(link -> reader.link(link, costed == links.size()));
    if (costed > 0) {
      sketch.warn(links.size() - costed, "edge", "no routing cost on %s: took 1 for every edge");
    }
    root.at("demands", "demand").forEach(reader::demand);
    sketch.warn(
        reader.modular, "edge", "no pre-installed capacity on %s: took the smallest module");
  }

  private void node(Element node, boolean screen) {
    Element place = node.all("coordinates").stream().findFirst().orElse(node);
    double y = Numbers.orNaN(place.get("y"));
    sketch.node(node.get("id"), "", Numbers.orNaN(place.get("x")), screen ? -y : y, node.line());
  }

  private void link(Element link, boolean costed) {
    String capacity = smallest(link.at("preInstalledModule", "capacity"));
    if (capacity.isEmpty()) {
      capacity = smallest(link.at("additionalModules", "addModule", "capacity"));
      modular += capacity.isEmpty() ? 0 : 1;
    }
    List<Element> attributes =
        List.of(
            Element.text("capacity", Heading.inUnit(capacity, unit), link.line()),
            Element.text("cost", costed ? link.get("routingCost") : "", link.line()));
    sketch.edge(
        link.get("id"),
        link.get("source"),
        link.get("target"),
        Direction.UNSTATED,
        Element.map("", attributes, link.line()));
  }

  /** The smallest of these capacities above 0, as it was typed; empty if there is none. */
  private String smallest(List<Element> capacities) {
    String smallest = "";
    double least = Double.POSITIVE_INFINITY;
    for (Element capacity : capacities) {
      double value = Numbers.orNaN(capacity.text());
      if (!(value >= 0)) {
        // The shared rules say what is wrong with it.
        return capacity.text();
      }
      if (value > 0 && value < least) {
        least = value;
        smallest = capacity.text();
      }
    }
    return smallest;
  }

  private void demand(Element demand) {
    List<List<String>> routes =
        demand.at("admissiblePaths", "admissiblePath").stream()
            .map(path -> path.all("linkId").stream().map(Element::text).toList())
            .toList();
    sketch.demands.add(
        Demand.of(
                sketch.source,
                demand.get("id"),
                demand.get("source"),
                demand.get("target"),
                Heading.inUnit(demand.get("demandValue"), unit),
                demand.line())
            .over(routes));
  }
}
