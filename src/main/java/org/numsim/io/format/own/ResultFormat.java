package org.numsim.io.format.own;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.ScenarioContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.scenario.ScenarioReader;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.method.Common;
import org.numsim.method.Methods;

/** A saved {@code result.json}, which is read as the scenario of the same problem. */
@API(status = API.Status.INTERNAL)
public final class ResultFormat implements FileFormat {
  @Override
  public String name() {
    return "result";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(probe.isJson(ResultFormat::recognises));
  }

  @Override
  public FileContent read(FileProbe probe) {
    return new ScenarioContent(ResultReader.read(probe.context(), probe.input(), probe.json()));
  }

  /** Whether the root of a JSON file has the keys of a result. */
  public static boolean recognises(Element root) {
    return root.has("counts", "totalCapacity")
        || (root.has("status") && !root.has("links", "edges"));
  }

  /** Converts the keys of one result to a scenario's keys. */
  private static final class ResultReader {
    private final String unit;

    private ResultReader(Element result) {
      this.unit = result.get("unit");
    }

    static Element read(ReadContext context, InputFile input, Element result) {
      ScenarioReader.requireKnownFormat(input, result);
      if (!result.has("links") || !result.has("flows")) {
        throw input.error(
            0, "this is a summary, with no links and flows. Save the result without --summary.");
      }
      ResultReader reader = new ResultReader(result);
      List<Element> active =
          result.under("flows").stream().filter(flow -> !flow.under("path").isEmpty()).toList();
      List<Element> links =
          result.under("links").stream()
              .map(
                  link ->
                      Element.map(
                          "",
                          reader.kept(link, "id", "from", "to", "shared", "capacity"),
                          link.line()))
              .toList();
      List<Element> flows = active.stream().map(reader::flow).toList();
      List<Element> settings = ruleSettings(result);
      context.warn(
          "this is a saved result: took its links, and its flows on their paths; a result holds no"
              + " events, random capacities, delays, costs, positions, TCP keys"
              + (settings.isEmpty()
                  ? " or settings"
                  : ", and only its rules and their settings were kept"));
      context.warn(
          result.under("flows").size() - active.size(),
          "flow",
          "left out %s with no path in the result");
      context.warn(
          active.stream().filter(flow -> flow.has("knee", "renoWeight")).count(),
          "flow",
          "the utility of Reno or CUBIC on %s: took the alpha-fair one that it approaches at high rates");
      int line = result.line();
      Element name = Element.text("name", result.get("name"), line);
      return Element.map(
          "",
          List.of(
              name,
              Element.list("links", links, line),
              Element.list("flows", flows, line),
              Element.map("settings", settings, line)),
          line);
    }

    /** A user's own rules, with the settings of their method. They may be written nowhere else. */
    private static List<Element> ruleSettings(Element result) {
      Element saved = result.find("settings");
      if (saved == null
          || !saved.get(Methods.METHOD.name()).equalsIgnoreCase(Methods.CUSTOM.name())) {
        return List.of();
      }
      return Stream.concat(
              Stream.of(Methods.METHOD, Common.SEED), Methods.CUSTOM.settings().stream())
          .flatMap(setting -> saved.all(setting.name()).stream())
          .toList();
    }

    private Element flow(Element flow) {
      List<Element> keys = kept(flow, "id", "weight", "alpha", "min", "max");
      if (flow.has("routing")) {
        keys.addAll(kept(flow, "from", "to"));
        keys.add(Element.text("paths", flow.get("routing"), flow.line()));
      } else if (flow.has("paths")) {
        List<Element> paths =
            flow.under("paths").stream()
                .map(path -> Element.list("", path.under("path"), path.line()))
                .toList();
        keys.add(Element.list("paths", paths, flow.line()));
      } else {
        keys.addAll(kept(flow, "path"));
      }
      // JSON has no infinity, so max-min's α is saved as null, as is that of a formula.
      if (flow.has("formula")) {
        keys.add(Element.text("utility", flow.get("formula"), flow.line()));
      } else if (!flow.has("alpha") && !flow.all("alpha").isEmpty()) {
        keys.add(Element.text("alpha", "max-min", flow.line()));
      }
      return Element.map("", keys, flow.line());
    }

    private List<Element> kept(Element entry, String... keys) {
      List<Element> kept = new ArrayList<>();
      for (String key : keys) {
        Element value = entry.find(key);
        boolean rate = key.equals("capacity") || key.equals("min") || key.equals("max");
        if (value != null) {
          kept.add(
              rate
                  ? Element.text(key, ColumnHeading.inUnit(value.text(), unit), value.line())
                  : value);
        }
      }
      return kept;
    }
  }
}
