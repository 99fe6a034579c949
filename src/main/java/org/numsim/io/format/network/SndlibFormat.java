package org.numsim.io.format.network;

import java.math.BigDecimal;
import java.util.List;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.SndlibParser;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.RateText;

/**
 * SNDlib's networks and demand matrices, in XML or in the native form. {@link SndlibParser}
 * converts the native form to the tree of the XML form.
 */
final class SndlibFormat implements FileFormat {
  @Override
  public String name() {
    return "sndlib";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(
        probe.startsWith("\\?SNDlib|(META|NODES|LINKS|DEMANDS)\\s*\\((?![\\w ]*\\)\\h*[,;\\t])")
            || probe.isXml(root -> root.is("network") && root.has("networkStructure", "demands")));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph imported = probe.newGraph();
    SndlibReader.read(
        probe.startsLikeXml() ? probe.xml() : SndlibParser.parse(probe.input()), imported);
    return new GraphContent(imported);
  }

  /** Reads the tree of one file. */
  private static final class SndlibReader {
    private final ImportedGraph imported;
    private final String unit;
    private int modular;
    private int hopLimited;

    private SndlibReader(ImportedGraph imported, String unit) {
      this.imported = imported;
      this.unit = unit;
    }

    static void read(Element root, ImportedGraph imported) {
      String unit = root.at("meta", "unit").stream().map(Element::text).findFirst().orElse("");
      boolean known = RateText.isUnit(unit);
      if (!known && !unit.isEmpty()) {
        imported.warn("the unit '" + unit + "' is unknown: took bare numbers");
      }
      SndlibReader reader = new SndlibReader(imported, known ? unit : "");
      imported.markKeysAsNames();
      for (Element nodes : root.at("networkStructure", "nodes")) {
        boolean screen = nodes.get("coordinatesType").equalsIgnoreCase("pixel");
        nodes.all("node").forEach(node -> reader.node(node, screen));
      }
      List<Element> links = root.at("networkStructure", "links", "link");
      // A routing cost of 0 means that none was set, so the costs count only if every link has one.
      long costed =
          links.stream().filter(link -> Numbers.orNaN(link.get("routingCost")) > 0).count();
      links.forEach(link -> reader.link(link, costed == links.size()));
      if (costed > 0) {
        imported.warn(
            links.size() - costed, "edge", "no routing cost on %s: took 1 for every edge");
      }
      root.at("demands", "demand").forEach(reader::demand);
      imported.warn(
          reader.hopLimited, "demand", "a hop limit on %s: left it out, so a route may be longer");
      imported.warn(
          reader.modular, "edge", "no pre-installed capacity on %s: took the smallest module");
    }

    private void node(Element node, boolean screen) {
      Element place = node.all("coordinates").stream().findFirst().orElse(node);
      double y = Numbers.orNaN(place.get("y"));
      imported.node(
          node.get("id"), "", Numbers.orNaN(place.get("x")), screen ? -y : y, node.line());
    }

    private void link(Element link, boolean costed) {
      String capacity = smallest(link.at("preInstalledModule", "capacity"));
      if (capacity.isEmpty()) {
        capacity = smallest(link.at("additionalModules", "addModule", "capacity"));
        modular += capacity.isEmpty() ? 0 : 1;
      }
      List<Element> attributes =
          List.of(
              Element.text("capacity", ColumnHeading.inUnit(capacity, unit), link.line()),
              Element.text("cost", costed ? link.get("routingCost") : "", link.line()));
      imported.edge(
          link.get("id"),
          link.get("source"),
          link.get("target"),
          EdgeDirection.UNSTATED,
          Element.map("", attributes, link.line()));
    }

    /** The smallest of these capacities above 0, as it was typed; empty if there is none. */
    private String smallest(List<Element> capacities) {
      String smallest = "";
      double least = Double.POSITIVE_INFINITY;
      for (Element capacity : capacities) {
        double value = Numbers.orNaN(capacity.text());
        if (!(value >= 0)) {
          // EdgeAttributes will report the invalid value.
          return capacity.text();
        }
        if (value > 0 && value < least) {
          least = value;
          smallest = capacity.text();
        }
      }
      return smallest;
    }

    /** A demand's value counts multiples of its routing unit. */
    private String volume(Element demand) {
      String value = demand.get("demandValue");
      double size = demand.has("routingUnit") ? Numbers.orNaN(demand.get("routingUnit")) : 1;
      if (!(size > 0)) {
        throw imported
            .input()
            .error(
                demand.line(),
                "the routing unit '" + demand.get("routingUnit") + "' must be a number above 0.");
      }
      if (size == 1) {
        return value;
      }
      try {
        return BigDecimal.valueOf(Numbers.plain(value))
            .multiply(BigDecimal.valueOf(size))
            .toString();
      } catch (IllegalArgumentException e) {
        throw imported.input().error(demand.line(), "the demand " + e.getMessage());
      }
    }

    private void demand(Element demand) {
      List<List<String>> routes =
          demand.at("admissiblePaths", "admissiblePath").stream()
              .map(path -> path.all("linkId").stream().map(Element::text).toList())
              .toList();
      double hops = Numbers.orNaN(demand.get("maxPathLength"));
      hopLimited += hops > 0 && (routes.isEmpty() || routes.get(0).size() > hops) ? 1 : 0;
      imported.demand(
          ImportedDemand.of(
                  imported.input(),
                  demand.get("id"),
                  demand.get("source"),
                  demand.get("target"),
                  ColumnHeading.inUnit(volume(demand), unit),
                  demand.line())
              .over(routes));
    }
  }
}
