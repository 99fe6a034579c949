package org.numsim.io.format;

import org.apiguardian.api.API;
import org.numsim.io.InputException;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.InputFile;

/** Words the refusal of a file that no format recognises. */
@API(status = API.Status.INTERNAL)
public final class UnknownFormat {
  private static final String READABLE =
      "numsim reads scenario files, GraphML, GML, node-link JSON, REPETITA, SNDlib, Net2Plan, DOT"
          + " and CSV with a header such as from,to,capacity.";

  private UnknownFormat() {}

  /**
   * The refusal. If the file is binary, or is XML or JSON that is not valid, this throws that more
   * exact error instead.
   */
  public static InputException refusal(FileProbe probe) {
    InputFile input = probe.input();
    if (!probe.isText()) {
      // Decoding fails with a message that names the kind of binary file.
      input.head();
    }
    if (probe.startsLikeXml()) {
      Element root = probe.xml();
      return input.error(
          root.line(),
          root.is("gexf")
              ? "this is GEXF. Export it from Gephi as GraphML."
              : "this is XML with the root <"
                  + root.name()
                  + ">, a kind that is not read. "
                  + READABLE);
    }
    if (probe.startsLikeJson()) {
      // Parsing fails with a message that names the syntax error, if there is one.
      probe.json();
      return input.error(0, "this JSON has no 'links' or 'edges' at its top. " + READABLE);
    }
    return input.error(0, "its format is not recognised. " + READABLE);
  }
}
