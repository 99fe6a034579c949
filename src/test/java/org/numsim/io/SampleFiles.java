package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;

/** The example files of the docs and the frozen fixtures, and short ways to read and compare. */
public final class SampleFiles {
  /** Each file's text by its name. */
  public static final Map<String, String> ALL = load();

  /** The files that give only flows, and a topology for each. */
  static final Map<String, String> DEMANDS =
      Map.of("net.demands", "net.graph", "demands.csv", "net.gml", "matrix.csv", "net.graphml");

  private SampleFiles() {}

  private static Map<String, String> load() {
    Map<String, String> files = new LinkedHashMap<>();
    Pattern example = Pattern.compile("(?s)\n`([\\w.-]+)`:\n\n```\\w+\n(.*?)```");
    try {
      for (String page :
          List.of(
              "docs/scenario.md",
              "docs/formats.md",
              "src/test/resources/org/numsim/io/samples.md")) {
        String text = Files.readString(Path.of(page)).replace("\r\n", "\n");
        example.matcher(text).results().forEach(m -> files.put(m.group(1), m.group(2)));
      }
      for (String name : List.of("format-1.yaml", "result-1.json")) {
        files.put(name, Files.readString(Path.of("src/test/resources/org/numsim/io", name)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void writeAll(Path folder) {
    ALL.forEach((name, text) -> write(folder, name, text));
  }

  /** Reads a sample from the folder, together with whatever it needs. */
  static Scenario read(Path folder, String name) {
    if (DEMANDS.containsKey(name)) {
      return read(
          folder.resolve(DEMANDS.get(name)),
          ImportOptions.DEFAULTS.withDemands(folder.resolve(name)));
    }
    boolean table = name.equals("links.csv") || name.equals("flows.csv");
    return Scenarios.read(folder.resolve(table ? "tables.yaml" : name));
  }

  static Scenario read(Path file, ImportOptions options) {
    return Scenarios.read(file, options, Progress.NONE);
  }

  static Scenario parse(String text) {
    return Scenarios.parse("in", text);
  }

  static List<String> linkIds(Scenario scenario) {
    return scenario.network().links().stream().map(Link::id).toList();
  }

  static List<String> path(Scenario scenario, int flow) {
    Network network = scenario.network();
    return Arrays.stream(network.routes().path(flow))
        .mapToObj(l -> network.links().get(l).id())
        .toList();
  }

  /** Everything but the name and the warnings. */
  static void assertSame(Scenario actual, Scenario expected) {
    assertThat(actual.network().topology().nodes())
        .isEqualTo(expected.network().topology().nodes());
    assertThat(actual.network().links()).isEqualTo(expected.network().links());
    assertThat(List.copyOf(actual.network().flows()))
        .isEqualTo(List.copyOf(expected.network().flows()));
    assertThat(actual.events()).isEqualTo(expected.events());
    assertThat(actual.mbps()).isEqualTo(expected.mbps());
    assertThat(actual.packetBytes()).isEqualTo(expected.packetBytes());
    assertThat(actual.settings()).isEqualTo(expected.settings());
    assertThat(actual.lesson()).isEqualTo(expected.lesson());
    assertThat(actual.description()).isEqualTo(expected.description());
  }
}
