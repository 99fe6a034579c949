package org.numsim.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML, JSON, GML or XML document, or a row of a table, with the line it starts on.
 *
 * @param name its key, tag or column; empty for an item of a list
 * @param text empty for a missing value
 * @param children its entries or items; for XML, its attributes and then its elements
 */
record Element(String name, Shape shape, String text, List<Element> children, int line) {
  /** How it was written. */
  enum Shape {
    TEXT,
    MAP,
    LIST
  }

  static Element text(String name, String text, int line) {
    return new Element(name, Shape.TEXT, text, List.of(), line);
  }

  static Element map(String name, List<Element> entries, int line) {
    return new Element(name, Shape.MAP, "", entries, line);
  }

  static Element list(String name, List<Element> items, int line) {
    return new Element(name, Shape.LIST, "", items, line);
  }

  Element named(String changed) {
    return new Element(changed, shape, text, children, line);
  }

  boolean is(String key) {
    return name.equalsIgnoreCase(key);
  }

  boolean isEmpty() {
    return shape == Shape.TEXT && text.isEmpty();
  }

  /** The child under the first of these keys that has one, in any letter case. */
  @Nullable Element find(String... keys) {
    for (String key : keys) {
      for (Element child : children) {
        if (child.is(key) && !child.isEmpty()) {
          return child;
        }
      }
    }
    return null;
  }

  boolean has(String... keys) {
    return find(keys) != null;
  }

  /** The text of {@link #find}, or "". */
  String get(String... keys) {
    Element child = find(keys);
    return child == null ? "" : child.text;
  }

  /** Every child under this key. */
  List<Element> all(String key) {
    return children.stream().filter(child -> child.is(key)).toList();
  }

  /** Everything at the end of a path of keys. */
  List<Element> at(String... path) {
    List<Element> reached = List.of(this);
    for (String key : path) {
      reached = reached.stream().flatMap(element -> element.all(key).stream()).toList();
    }
    return reached;
  }

  /** The children of {@link #find}, or none. */
  List<Element> under(String... keys) {
    Element child = find(keys);
    return child == null ? List.of() : child.children;
  }
}
