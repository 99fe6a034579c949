package org.numsim.io.format.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.Numbers;

/** Finds the labels, positions and arrowheads that yEd keeps inside GraphML's data elements. */
final class YedGraphics {
  private YedGraphics() {}

  /** Every label that has text, and then the position, as attributes of the node or edge. */
  static List<Element> attributes(Element owner) {
    List<Element> attributes = new ArrayList<>();
    // The second tag is that of yEd Live.
    for (String tag : List.of(owner.name() + "Label", "Label")) {
      for (Element label : inside(owner, tag)) {
        String text = label.text().isEmpty() ? label.get("Text", "Label.Text") : label.text();
        if (!text.isEmpty()) {
          attributes.add(Element.text("label", text, label.line()));
        }
      }
    }
    for (Element box : inside(owner, "Geometry")) {
      List<Element> centre = List.of(centre(box, "x", "width"), centre(box, "y", "height"));
      attributes.add(Element.map("graphics", centre, box.line()));
    }
    return attributes;
  }

  static @Nullable Element arrows(Element edge) {
    return inside(edge, "Arrows").stream().findFirst().orElse(null);
  }

  /** Whether there is an arrowhead at the end "source" or "target". */
  static boolean hasArrowhead(Element arrows, String end) {
    return arrows.has(end) && !arrows.get(end).equalsIgnoreCase("none");
  }

  private static Element centre(Element box, String corner, String extent) {
    double half = box.has(extent) ? Numbers.orNaN(box.get(extent)) / 2 : 0;
    return Element.text(corner, Double.toString(Numbers.orNaN(box.get(corner)) + half), box.line());
  }

  /** Looks only in the owner's own data, and not in a graph that is nested in it. */
  private static List<Element> inside(Element owner, String tag) {
    List<Element> found = new ArrayList<>();
    owner.all("data").forEach(datum -> collect(datum, tag, found));
    return found;
  }

  private static void collect(Element element, String tag, List<Element> found) {
    for (Element child : element.children()) {
      if (child.is(tag) && child.shape() == Element.ElementShape.MAP) {
        found.add(child);
      } else {
        collect(child, tag, found);
      }
    }
  }
}
