package org.numsim.io.scenario;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.build.PathChecker;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.Whitespace;
import org.numsim.method.Common;
import org.numsim.network.Route;
import org.numsim.network.Topology;

/** Reads the key {@code paths}: a number, {@code any}, or for a flow a list of paths. */
@API(status = API.Status.INTERNAL)
public final class PathsEntry {
  /** What separates paths in one cell of a table, as in {@code L1 L3 | L2 L4}. */
  public static final String SEPARATOR = "|";

  private static final String KEY = "paths";

  private PathsEntry() {}

  /** The number at the top level of a scenario. */
  public static int defaultCount(EntryFields top, int otherwise) {
    if (isList(top)) {
      throw top.error(KEY, "at the top level 'paths' is a number or any. List paths in a flow.");
    }
    Integer count = top.parsed(KEY, text -> count(text, "."));
    return count == null ? otherwise : count;
  }

  /** A flow's number of paths, or null if it gives none. */
  static @Nullable Integer count(EntryFields flow) {
    return flow.parsed(
        KEY, text -> count(text, ", or a list such as [[a, b], [c]] (in a table, a b | c)."));
  }

  private static int count(String text, String ending) {
    return Common.PATHS
        .parser()
        .apply(text.strip())
        .orElseThrow(() -> Numbers.refusal(text, "must be " + Common.PATHS.expects() + ending));
  }

  static boolean isList(EntryFields fields) {
    Element value = fields.element(KEY);
    return value != null
        && (value.shape() != ElementShape.TEXT || value.text().contains(SEPARATOR));
  }

  /** The paths that a flow lists. Each must be connected, and all must have the same ends. */
  static Route listed(EntryFields flow, String id, Topology topology) {
    List<List<String>> paths = new ArrayList<>();
    for (Element item : items(flow)) {
      paths.add(item.children().stream().map(Element::text).toList());
      try {
        PathChecker.requireConnected(
            topology, paths.get(paths.size() - 1), flow.text("from"), flow.text("to"));
        PathChecker.requireSameEnds(topology, paths);
      } catch (IllegalArgumentException e) {
        throw flow.input()
            .error(
                item.line(),
                "flow '%s', in path %s of its list, %s"
                    .formatted(id, paths.size(), e.getMessage()));
      }
    }
    return new Route.Listed(paths);
  }

  /** Each path as a list of link ids, with its line. */
  private static List<Element> items(EntryFields flow) {
    Element value = flow.element(KEY);
    List<Element> items = new ArrayList<>();
    if (value != null && value.shape() == ElementShape.TEXT) {
      int line = value.line();
      for (String path : value.text().split("\\" + SEPARATOR, -1)) {
        List<Element> links =
            Whitespace.split(path).stream().map(link -> Element.text("", link, line)).toList();
        if (!links.isEmpty()) {
          items.add(Element.list("", links, line));
        }
      }
    } else if (value != null) {
      if (value.shape() != ElementShape.LIST
          || !value.children().stream().allMatch(PathsEntry::isPath)) {
        throw flow.error(
            KEY,
            "'paths' takes a list of paths, each a list of links in its own brackets, such as"
                + " [[a, b], [c]]. For one path, write 'path'.");
      }
      items.addAll(value.children());
    }
    return items;
  }

  private static boolean isPath(Element item) {
    return item.shape() == ElementShape.LIST
        && item.children().stream().allMatch(link -> link.shape() == ElementShape.TEXT);
  }
}
