package org.numsim.io.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Rate;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;
import org.numsim.io.text.TruthValues;
import org.numsim.io.text.Whitespace;
import org.numsim.network.Figures;
import org.numsim.network.Node;
import org.numsim.network.Queueing;
import org.numsim.network.Spelling;

/**
 * Nodes, edges and demands as another tool's file gives them. Each format fills one in, and {@link
 * ImportedLinks} and {@link ImportedFlows} then apply the same rules to all.
 */
@API(status = API.Status.INTERNAL)
public final class ImportedGraph {
  /** The directions in which an edge carries traffic. */
  public enum EdgeDirection {
    ONE_WAY,
    BOTH_WAYS,
    /** Both ways, unless the reverse of every such edge is listed too. */
    UNSTATED,
    /** Both ways, sharing one capacity. */
    SHARED;

    public static EdgeDirection of(boolean directed) {
      return directed ? ONE_WAY : BOTH_WAYS;
    }
  }

  /**
   * One edge.
   *
   * @param key the name that the file's routes use for it; may be empty
   * @param capacity as {@link EdgeAttributes#capacity} gives it
   */
  record ImportedEdge(
      String key,
      String from,
      String to,
      EdgeDirection direction,
      @Nullable Rate capacity,
      double delay,
      double cost,
      Queueing queueing,
      int line) {}

  private final InputFile input;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<ImportedEdge> edges = new ArrayList<>();
  private final List<ImportedDemand> demands = new ArrayList<>();
  private String name = "";
  private String description = "";
  private boolean keysAreNames;
  private boolean positional;
  private boolean plainEdgeList;
  private final ReadContext context;
  private final EdgeAttributes attributes;

  public ImportedGraph(ReadContext context, InputFile input) {
    this.context = context;
    this.input = input;
    this.attributes = new EdgeAttributes(context, input);
  }

  public void node(String id, String label, double x, double y, int line) {
    if (id.isEmpty()) {
      throw input.error(line, "a node has no id. Give it one.");
    }
    boolean placed = Double.isFinite(x) && Double.isFinite(y);
    String shown = String.join(" ", Whitespace.split(label));
    Node node = new Node(id, shown, placed ? x : Double.NaN, placed ? y + 0.0 : Double.NaN);
    if (nodes.put(id, node) != null) {
      throw input.error(line, "two nodes have the id '" + id + "'. Rename one.");
    }
  }

  /** Adds a node, and looks for its label and position under any of their usual names. */
  public void node(String id, Element node) {
    double x = Numbers.orNaN(node.get("longitude", "lon", "lng", "long", "x"));
    double y = Numbers.orNaN(node.get("latitude", "lat", "y"));
    Element position = node.find("pos", "position");
    Element drawn = node.find("graphics");
    if (Double.isNaN(x) && position != null) {
      List<String> pair =
          position.children().isEmpty()
              ? List.of(position.text().replaceAll("[()\\[\\]!]", "").strip().split("[,\\s]+", -1))
              : position.children().stream().map(Element::text).toList();
      x = pair.size() < 2 ? x : Numbers.orNaN(pair.get(0));
      y = pair.size() < 2 ? y : Numbers.orNaN(pair.get(1));
    } else if (Double.isNaN(x) && drawn != null) {
      // On a screen, y grows downwards.
      x = Numbers.orNaN(drawn.get("x"));
      y = -Numbers.orNaN(drawn.get("y"));
    }
    String label = node.get("label", "name");
    // The Topology Zoo uses these labels for a junction that has no name.
    node(id, label.equals("None") || label.equals("?") ? "" : label, x, y, node.line());
  }

  public void edge(String key, String from, String to, EdgeDirection direction, Element edge) {
    edge(key, from, to, direction, edge, Queueing.UNSTATED);
  }

  public void edge(
      String key,
      String from,
      String to,
      EdgeDirection direction,
      Element edge,
      Queueing queueing) {
    if (from.isEmpty() || to.isEmpty()) {
      throw input.error(edge.line(), "an edge needs both a source and a target.");
    }
    if (edges.size() == InputLimits.LINKS) {
      throw input.error(edge.line(), InputLimits.over(InputLimits.LINKS, "edge"));
    }
    edges.add(
        new ImportedEdge(
            key,
            from,
            to,
            TruthValues.isTrue(edge.get("shared")) ? EdgeDirection.SHARED : direction,
            attributes.capacity(edge),
            attributes.delay(edge),
            attributes.cost(edge),
            queueing,
            edge.line()));
  }

  public void warn(String warning) {
    context.warn(warning);
  }

  public void warn(long count, String noun, String warning) {
    context.warn(count, noun, warning);
  }

  /**
   * Call this after the last edge. A file that lists nodes must list every one that its edges use.
   */
  void finishEdges() {
    attributes.report();
    boolean declared = !nodes.isEmpty();
    for (ImportedEdge edge : edges) {
      for (String end : List.of(edge.from, edge.to)) {
        if (declared && !nodes.containsKey(end)) {
          throw input.error(
              edge.line,
              "an edge uses node '%s', which is not among the file's %s.%s"
                  .formatted(
                      end,
                      Figures.count(nodes.size(), "node"),
                      Spelling.didYouMean(end, nodes.keySet())));
        }
        nodes.computeIfAbsent(end, Node::new);
      }
    }
    MisreadingSigns.warnOf(context, nodes.keySet(), edges);
    if (!declared) {
      context.warnOfCaseDifferences(nodes.values());
    }
  }

  public void demand(ImportedDemand demand) {
    demands.add(demand);
  }

  public void setName(String name) {
    this.name = name;
  }

  public void setDescription(String description) {
    this.description = description;
  }

  /**
   * Says that a person chose the edges' keys, so even {@code e7} and {@code 12} become link ids.
   */
  public void markKeysAsNames() {
    keysAreNames = true;
  }

  /** Says that its nodes match those of another file by their order, and not by their ids. */
  public void markPositional() {
    positional = true;
  }

  /** Says that the format has no rule for the direction of an edge, so a guess needs a warning. */
  public void markPlainEdgeList() {
    plainEdgeList = true;
  }

  public InputFile input() {
    return input;
  }

  public Map<String, Node> nodes() {
    return nodes;
  }

  List<ImportedEdge> edges() {
    return edges;
  }

  public List<ImportedDemand> demands() {
    return demands;
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  boolean keysAreNames() {
    return keysAreNames;
  }

  boolean positional() {
    return positional;
  }

  boolean plainEdgeList() {
    return plainEdgeList;
  }
}
