package org.numsim.io.format;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.io.InputException;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.table.TableDiagnosis;
import org.numsim.io.text.InputFile;

/** Words the refusal of a file that no format recognises. */
@API(status = API.Status.INTERNAL)
public final class UnknownFormat {
  private UnknownFormat() {}

  /**
   * The refusal. If the file is binary, or is XML or JSON that is not valid, this throws that more
   * exact error instead.
   *
   * @param formats the names of the formats that can be read
   */
  public static InputException refusal(FileProbe probe, List<String> formats) {
    String readable = "numsim reads these formats: " + String.join(", ", formats) + ".";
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
                  + readable);
    }
    if (probe.isTable() && probe.table().layout() == TableLayout.HEADLESS) {
      return input.error(probe.table().top().line(), unclearTable(probe));
    }
    if (probe.startsLikeJson()) {
      // Parsing fails with a message that names the syntax error, if there is one.
      probe.json();
      return input.error(0, "this JSON has no 'links' or 'edges' at its top. " + readable);
    }
    InputException table = TableDiagnosis.of(input);
    return table != null ? table : input.error(0, "its format is not recognised. " + readable);
  }

  private static String unclearTable(FileProbe probe) {
    boolean links = probe.role().needsLinks();
    return "this table has no header, and its cells do not show what its %s columns are. If it is a list of %s. A matrix of %s."
        .formatted(
            probe.table().width(),
            links
                ? "edges, add a header such as from,to,capacity,delay"
                : "demands, add a header such as from,to,demand",
            links
                ? "links must be square with 0 on its diagonal, and a routing matrix holds 0 or 1"
                : "traffic needs a row and a column for each node");
  }
}
