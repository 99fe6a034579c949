package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numsim.io.SampleFiles.parse;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @TempDir Path folder;

  /** Reads each file, and prints what became of it. It runs in a JVM with a small heap. */
  static final class Reader {
    private Reader() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.println("read " + Scenarios.read(Path.of(file)).network().flowCount());
        } catch (InputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  private List<String> inSmallHeap(List<Path> files) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName()));
    files.forEach(file -> command.add(file.toString()));
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(output).stream()
        .filter(line -> !line.startsWith("Picked up"))
        .toList();
  }

  private Path padded(String name, String start, long megabytes) throws IOException {
    Path file = SampleFiles.write(folder, name, start + " ".repeat(2000));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(megabytes << 20);
    }
    return file;
  }

  @Test
  void hostileFilesAreRefusedBeforeTheyFillASmallHeap() throws Exception {
    StringBuilder aliases = new StringBuilder("links:\n- &a0 [x, x, x, x, x, x, x, x, x, x]\n");
    StringBuilder entities = new StringBuilder("<!DOCTYPE graphml [<!ENTITY a0 'ha'>");
    for (int i = 1; i < 12; i++) {
      aliases.append("- &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(10) + "]\n");
      entities.append("<!ENTITY a" + i + " '" + ("&a" + (i - 1) + ";").repeat(10) + "'>");
    }
    String many =
        IntStream.range(0, 9000).mapToObj(i -> "n" + i).collect(Collectors.joining(" ", "{", "}"));
    Map<Path, String> expected = new LinkedHashMap<>();
    expected.put(padded("huge.yaml", "links:", 300), "over the limit of 256 MB");
    expected.put(padded("large.json", "{\"links\":", 100), "-Xmx");
    expected.put(padded("endless.csv", "from,to\na,", 100), "never ends");
    expected.put(SampleFiles.write(folder, "wide.json", "[" + "0,".repeat(5_000_000)), "-Xmx");
    expected.put(SampleFiles.write(folder, "aliases.yaml", aliases.toString()), "aliases");
    expected.put(
        SampleFiles.write(folder, "entities.xml", entities + "]><graphml>&a11;</graphml>"),
        "never read");
    expected.put(
        SampleFiles.write(folder, "product.dot", "graph {" + many + "--" + many + "}"),
        "over the limit");
    Map.of(
            "links: ",
            "[",
            "{\"links\":",
            "[",
            "<graphml>",
            "<a>",
            "graph [",
            " a [",
            "graph {",
            "{")
        .forEach(
            (start, opener) ->
                expected.put(
                    SampleFiles.write(
                        folder, "deep" + expected.size(), start + opener.repeat(500_000)),
                    "nested"));
    List<String> messages = inSmallHeap(List.copyOf(expected.keySet()));
    assertThat(messages)
        .zipSatisfy(
            List.copyOf(expected.values()),
            (message, cause) -> assertThat(message).contains(cause));
  }

  @Test
  void aScenarioOfTwentyMegabytesLoads() throws Exception {
    StringBuilder text =
        new StringBuilder(
            "links:\n  - {id: uplink, from: campus, to: internet, capacity: 10 Gbps}\nflows:\n");
    int flows = 0;
    while (text.length() < 20 << 20) {
      text.append(
          "  - {id: flow-" + flows++ + ", from: campus, to: internet, weight: 2, max: 20 Mbps}\n");
    }
    assertThat(inSmallHeap(List.of(SampleFiles.write(folder, "big.yaml", text.toString()))))
        .containsExactly("read " + flows);
  }

  @Test
  void xmlReadsNoOtherFile() {
    String secret = SampleFiles.write(folder, "secret.txt", "password").toUri().toString();
    String dtd =
        SampleFiles.write(folder, "outer.dtd", "<!ENTITY x 'password'>").toUri().toString();
    String graph = SampleFiles.ALL.get("net.graphml");
    for (String doctype :
        List.of(
            "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + secret + "'>]>",
            "<!DOCTYPE graphml SYSTEM '" + dtd + "'>",
            "<!DOCTYPE graphml [<!ENTITY % p SYSTEM '" + dtd + "'> %p;]>")) {
      // Had the other file been read, the entity would resolve and this would load.
      assertThatThrownBy(() -> parse(doctype + graph.replace("Oslo", "&x;")))
          .isInstanceOf(InputException.class)
          .hasMessageNotContaining("password");
      assertThat(parse(doctype + graph).network().linkCount()).isEqualTo(4);
    }
  }
}
