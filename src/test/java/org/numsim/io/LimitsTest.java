package org.numsim.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numsim.io.SampleFiles.parse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.cli.Shell;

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
    List<String> options = List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError");
    Path output = folder.resolve("output");
    Process process =
        Shell.java(Reader.class, options, files.toArray())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(output);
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

  /** Gzip files may be joined, so one packed megabyte is written many times. */
  private Path gzipped(String name, String start, String filler, int megabytes) throws IOException {
    byte[] megabyte = Archives.gzip(filler.repeat((1 << 20) / filler.length()).getBytes(UTF_8));
    try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
      out.write(Archives.gzip(start.getBytes(UTF_8)));
      for (int i = 0; i < megabytes; i++) {
        out.write(megabyte);
      }
    }
    return folder.resolve(name);
  }

  /** A workbook in which one part unpacks to 3 GB, though the archive says 100 bytes. */
  private Path workbookWithHuge(String part, String filler) throws IOException {
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
    deflater.setInput(filler.repeat((1 << 20) / filler.length()).getBytes(UTF_8));
    byte[] block = new byte[1 << 16];
    int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
    deflater.end();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    IntStream.range(0, 3000).forEach(megabyte -> packed.write(block, 0, length));
    packed.write(new byte[] {3, 0});
    Map<String, String> parts = Archives.parts("s", "from,to\na,b");
    parts.remove(part);
    Path file = folder.resolve(part.substring(3) + ".xlsx");
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      for (Map.Entry<String, String> small : parts.entrySet()) {
        zip.putArchiveEntry(new ZipArchiveEntry(small.getKey()));
        zip.write(small.getValue().getBytes(UTF_8));
        zip.closeArchiveEntry();
      }
      ZipArchiveEntry huge = new ZipArchiveEntry(part);
      huge.setMethod(ZipArchiveEntry.DEFLATED);
      huge.setSize(100);
      huge.setCompressedSize(packed.size());
      huge.setCrc(0);
      zip.addRawArchiveEntry(huge, new ByteArrayInputStream(packed.toByteArray()));
    }
    return file;
  }

  @Test
  void smallArchivesThatUnpackToGigabytesAreRefusedInASmallHeap() throws Exception {
    String repeated = "from,to\n" + "a, t='s'><v>0</v>\n".repeat(20_000);
    Map<String, String> echo = Archives.parts("s", repeated);
    echo.put(
        "xl/sharedStrings.xml",
        echo.get("xl/sharedStrings.xml").replace("from", "x".repeat(200_000)));
    List<String> messages =
        inSmallHeap(
            List.of(
                gzipped("rows.csv.gz", "from,to\n", "a,b\n", 2000),
                gzipped("blank.yaml.gz", "links:", " ", 2000),
                gzipped("fits.json.gz", "{\"links\":", " ", 100),
                workbookWithHuge("xl/sharedStrings.xml", "<si><t>x</t></si>"),
                workbookWithHuge("xl/sheet1.xml", "<row/>"),
                Files.write(folder.resolve("echo.xlsx"), Archives.zip(echo))));
    assertThat(messages).hasSize(6);
    assertThat(messages.subList(0, 2)).allMatch(each -> each.contains("unpacks to over the limit"));
    assertThat(messages.subList(2, 6)).allMatch(each -> each.contains("-Xmx"));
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
