package org.numsim.io.build;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.SpeedLabel;

/** Finds the labels of an edge that name a speed. Drawing tools let an edge have several. */
final class EdgeLabels {
  /** As the Topology Zoo, yEd, Gephi and Graphviz name them. */
  private static final String[] NAMES = {
    "LinkLabel", "label", "speed", "Edge Label", "edgelabel", "xlabel", "headlabel", "taillabel"
  };

  private EdgeLabels() {}

  /** These labels as one, so that speeds that disagree give none. It is empty if there are none. */
  static String speeds(Element edge) {
    if (!edge.has(NAMES)) {
      return "";
    }
    return Arrays.stream(NAMES)
        .flatMap(name -> edge.all(name).stream())
        .map(Element::text)
        .filter(text -> SpeedLabel.parse(text) != null)
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
