package org.numsim.io.format.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.RateText;
import org.numsim.io.text.TruthValues;
import org.numsim.io.text.Whitespace;

/** Net2Plan's {@code .n2p} files, from the unversioned ones to version 6. */
final class Net2PlanFormat implements FileFormat {
  @Override
  public String name() {
    return "net2plan";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(probe.isXml(Net2PlanFormat::recognises));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph imported = probe.newGraph();
    Net2PlanReader.read(probe.xml(), imported);
    return new GraphContent(imported);
  }

  /** The name of the root is not enough, because SNDlib's root is also {@code network}. */
  private static boolean recognises(Element root) {
    return root.is("network") && root.has("physicalTopology", "layer", "demandSet", "node");
  }

  /** Reads the tree of one file. */
  private static final class Net2PlanReader {
    /** Net2Plan's own default, in km/s. */
    private static final double PROPAGATION_SPEED = 200_000;

    private final ImportedGraph imported;
    private final Element root;

    private Net2PlanReader(Element root, ImportedGraph imported) {
      this.root = root;
      this.imported = imported;
    }

    static void read(Element root, ImportedGraph imported) {
      imported.setName(root.get("name"));
      imported.setDescription(root.get("description"));
      imported.markPositional();
      Net2PlanReader reader = new Net2PlanReader(root, imported);
      reader.nodes(
          root.has("physicalTopology") ? root.at("physicalTopology", "node") : root.all("node"));
      List<Element> layers = root.all("layer");
      if (layers.isEmpty()) {
        reader.links(root.at("physicalTopology", "link"), "");
        reader.demands(root.at("demandSet", "demandEntry"), root.at("routingInfo", "route"), "");
        return;
      }
      reader.layers(layers);
    }

    /** A design that is not finished may have its demands in one layer and its links in another. */
    private void layers(List<Element> layers) {
      Element chosen =
          layers.stream()
              .filter(l -> TruthValues.isTrue(l.get("isDefaultLayer")))
              .findFirst()
              .orElse(layers.get(0));
      Element linked =
          chosen.has("link")
              ? chosen
              : layers.stream().filter(l -> l.has("link")).findFirst().orElse(chosen);
      Element layer = chosen.has("demand") ? chosen : linked;
      List<Element> routes = new ArrayList<>(layer.at("sourceRouting", "route"));
      routes.addAll(layer.all("route"));
      links(linked.all("link"), linked.get("linkCapacityUnitsName"));
      demands(layer.all("demand"), routes, layer.get("demandTrafficUnitsName"));
      if (!chosen.has("link") && linked.has("link")) {
        imported.warn(
            "the default layer has no links: took those of '" + linked.get("name", "id") + "'");
        imported.warn(layers.size() - 2L, "other layer", "left out %s");
      } else {
        imported.warn(layers.size() - 1L, "other layer", "read the default layer and left out %s");
      }
      imported.warn(
          root.at("layer", "demand").size() - imported.demands().size(),
          "demand",
          "left out %s in other layers");
      imported.warn(layer.all("multicastDemand").size(), "multicast demand", "left out %s");
      imported.warn(
          layer.at("hopByHopRouting", "forwardingRule").size(),
          "forwarding rule",
          "left out %s: took least-cost routes");
    }

    private void warnOfDown(List<Element> elements, String noun) {
      long down =
          elements.stream()
              .filter(each -> each.has("isUp") && !TruthValues.isTrue(each.get("isUp")))
              .count();
      imported.warn(down, noun, "the file marks %s as down: took them as up");
    }

    /** Older files number their elements by position. */
    private static String id(List<Element> elements, int position) {
      Element element = elements.get(position);
      return element.has("id") ? element.get("id") : Integer.toString(position);
    }

    private static String unit(String name) {
      return RateText.isUnit(name) ? name : "";
    }

    private void nodes(List<Element> nodes) {
      for (int i = 0; i < nodes.size(); i++) {
        Element node = nodes.get(i);
        imported.node(
            id(nodes, i),
            node.get("name"),
            Numbers.orNaN(node.get("xCoord")),
            Numbers.orNaN(node.get("yCoord")),
            node.line());
      }
      warnOfDown(nodes, "node");
    }

    private void links(List<Element> links, String unitName) {
      String unit = unit(unitName);
      for (int i = 0; i < links.size(); i++) {
        Element link = links.get(i);
        List<Element> attributes = new ArrayList<>();
        String capacity = link.get("capacity", "linkCapacityInErlangs");
        boolean unlimited = Numbers.orNaN(capacity) == Double.MAX_VALUE;
        attributes.add(
            Element.text(
                "capacity",
                unlimited ? "unlimited" : ColumnHeading.inUnit(capacity, unit),
                link.line()));
        double speed = Numbers.orNaN(link.get("propagationSpeedInKmPerSecond"));
        double delay =
            Numbers.orNaN(link.get("lengthInKm", "linkLengthInKm"))
                / (speed > 0 ? speed : PROPAGATION_SPEED);
        if (Double.isFinite(delay)) {
          attributes.add(Element.text("delay", delay + " s", link.line()));
        }
        for (Element own : link.all("attribute")) {
          attributes.add(Element.text(own.get("key"), own.get("value"), own.line()));
        }
        imported.edge(
            id(links, i),
            link.get("originNodeId"),
            link.get("destinationNodeId"),
            EdgeDirection.ONE_WAY,
            Element.map("", attributes, link.line()));
      }
      warnOfDown(links, "edge");
    }

    private void demands(List<Element> demands, List<Element> allRoutes, String unitName) {
      List<Element> routes = withoutBackups(allRoutes);
      String unit = unit(unitName);
      Set<String> resources =
          root.all("resource").stream().map(r -> r.get("id")).collect(Collectors.toSet());
      Map<String, List<List<String>>> routesOf = new HashMap<>();
      for (Element route : routes) {
        List<String> links =
            linksOf(route).stream().filter(id -> !id.isEmpty() && !resources.contains(id)).toList();
        if (!links.isEmpty()) {
          routesOf.computeIfAbsent(route.get("demandId"), id -> new ArrayList<>()).add(links);
        }
      }
      long kept = routesOf.values().stream().mapToLong(List::size).sum();
      imported.warn(routes.size() - kept, "route", "found no links in %s: left them out");
      for (int i = 0; i < demands.size(); i++) {
        Element demand = demands.get(i);
        String value =
            ColumnHeading.inUnit(demand.get("offeredTraffic", "offeredTrafficInErlangs"), unit);
        imported.demand(
            ImportedDemand.of(
                    imported.input(),
                    "",
                    demand.get("ingressNodeId"),
                    demand.get("egressNodeId"),
                    value,
                    demand.line())
                .over(routesOf.getOrDefault(id(demands, i), List.of())));
      }
    }

    /**
     * A backup carries traffic only after a failure, and may be listed before its primary route.
     */
    private List<Element> withoutBackups(List<Element> routes) {
      Set<String> backups = new HashSet<>();
      routes.forEach(
          route -> backups.addAll(Whitespace.split(route.get("backupRoutes").replace(',', ' '))));
      List<Element> primary =
          routes.stream().filter(route -> !backups.contains(route.get("id"))).toList();
      imported.warn(routes.size() - primary.size(), "backup route", "left out %s");
      return primary;
    }

    private static List<String> linksOf(Element route) {
      String listed = route.get("currentPath", "seqLinks");
      // Version 4 has several longer names. Its initial path is the one with no protection
      // segments.
      for (Element attribute : route.children()) {
        if (listed.isEmpty() && attribute.name().startsWith("initialSeqLinks")) {
          listed = attribute.text();
        }
      }
      return listed.isEmpty()
          ? route.all("linkEntry").stream().map(entry -> entry.get("id")).toList()
          : Arrays.asList(listed.split("[\\s,]+", -1));
    }
  }
}
