package org.numsim.io.syntax;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML, JSON, GML or XML document, or a row of a table, with the line it starts on.
 *
 * @param name its key, tag or column; empty for an item of a list
 * @param text empty for a missing value
 * @param children its entries or items; for XML, its attributes and then its elements
 */
@API(status = API.Status.INTERNAL)
public record Element(
    String name, ElementShape shape, String text, List<Element> children, int line) {
  /** Whether an element is a single value, a mapping or a list. */
  public enum ElementShape {
    TEXT,
    MAP,
    LIST
  }

  public static Element text(String name, String text, int line) {
    return new Element(name, ElementShape.TEXT, text, List.of(), line);
  }

  public static Element map(String name, List<Element> entries, int line) {
    return new Element(name, ElementShape.MAP, "", entries, line);
  }

  public static Element list(String name, List<Element> items, int line) {
    return new Element(name, ElementShape.LIST, "", items, line);
  }

  public Element named(String changed) {
    return new Element(changed, shape, text, children, line);
  }

  public boolean is(String key) {
    return name.equalsIgnoreCase(key);
  }

  public boolean isEmpty() {
    return shape == ElementShape.TEXT && text.isEmpty();
  }

  /**
   * The first child that is not empty and has one of these keys. Keys are tried in order. A key in
   * another letter case counts only if the exact one is absent.
   */
  public @Nullable Element find(String... keys) {
    for (String key : keys) {
      Element otherCase = null;
      for (Element child : children) {
        if (child.is(key) && !child.isEmpty()) {
          if (child.name.equals(key)) {
            return child;
          }
          otherCase = otherCase == null ? child : otherCase;
        }
      }
      if (otherCase != null) {
        return otherCase;
      }
    }
    return null;
  }

  public boolean has(String... keys) {
    return find(keys) != null;
  }

  /** The text of {@link #find}, or "". */
  public String get(String... keys) {
    Element child = find(keys);
    return child == null ? "" : child.text;
  }

  /** Every child under this key. */
  public List<Element> all(String key) {
    return children.stream().filter(child -> child.is(key)).toList();
  }

  /** All elements that are reached by following these keys, one for each level. */
  public List<Element> at(String... path) {
    List<Element> reached = List.of(this);
    for (String key : path) {
      reached = reached.stream().flatMap(element -> element.all(key).stream()).toList();
    }
    return reached;
  }

  /** The children of {@link #find}, or none. */
  public List<Element> under(String... keys) {
    Element child = find(keys);
    return child == null ? List.of() : child.children;
  }
}
