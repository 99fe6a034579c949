package org.numsim.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numsim.io.SampleFiles.linkIds;
import static org.numsim.io.SampleFiles.parse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.network.Node;
import org.numsim.network.Scenario;

/** Files as editors and spreadsheets save them. */
class SavedFormsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheCleanFiles() {
    SampleFiles.writeAll(folder);
  }

  static Stream<String> samples() {
    return SampleFiles.ALL.keySet().stream();
  }

  static Stream<String> tables() {
    return samples().filter(name -> name.endsWith(".csv"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void encodingsAndLineEndsChangeNothing(String name) throws IOException {
    Scenario clean = SampleFiles.read(folder, name);
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String text = SampleFiles.ALL.get(name).replace("\n", ending);
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
        for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
          Files.write(folder.resolve(name), (mark + text).getBytes(Charset.forName(charset)));
          SampleFiles.assertSame(SampleFiles.read(folder, name), clean);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("tables")
  void soDoTheWaysOfWritingATable(String name) {
    Scenario clean = SampleFiles.read(folder, name);
    List<UnaryOperator<String>> forms =
        List.of(
            text -> text.replace(',', '\t'),
            text -> text.replace(',', ';'),
            text -> text.replace(',', ';').replace('.', ','),
            text -> text.replace(',', '\t').replace('.', ','),
            text -> text.replaceAll("[^,\n]+", "\"$0\""),
            text -> text.replaceAll("[^,\n]+", " \"$0\" "),
            text -> text.replace(",", " , ").replace("\n", "\u00a0\n"),
            text -> "\n" + text.replace("\n", "\n,,,\n\n"),
            text -> text.replace("\n", ",,\n"),
            text -> "Our network\n\n" + text,
            text -> "```csv\n" + text + "```\n",
            text -> text.replace("(", "（").replace(")", "）").replace(",10", ",１０"),
            text -> "Links: May; capacity\n" + text,
            text -> "Capacity, from the survey,,,\n" + text,
            text -> "# exported today\n" + text + "# the end\n",
            text ->
                text.replace("from", "FROM")
                    .replace("capacity", "Capacity")
                    .replace("weight", "WEIGHT"));
    for (UnaryOperator<String> form : forms) {
      SampleFiles.write(folder, name, form.apply(SampleFiles.ALL.get(name)));
      SampleFiles.assertSame(SampleFiles.read(folder, name), clean);
    }
  }

  @Test
  void neitherDoesTheLocale() {
    Locale before = Locale.getDefault();
    List<Scenario> clean = samples().map(name -> SampleFiles.read(folder, name)).toList();
    try {
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        List<Scenario> local = samples().map(name -> SampleFiles.read(folder, name)).toList();
        for (int i = 0; i < clean.size(); i++) {
          SampleFiles.assertSame(local.get(i), clean.get(i));
          assertThat(local.get(i).warnings()).isEqualTo(clean.get(i).warnings());
        }
        assertThat(linkIds(parse("ID,FROM,TO,CAPACITY,DIRECTED\n東京,Αθήνα,Київ,1 GBIT/S,TRUE")))
            .containsExactly("東京");
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from;to;capacity\na;b;1,500",
        "from,to,capacity\na,b,\"1,500\"",
        "from,to,capacity\na,b,1,500",
        "from,to,capacity,delay\na,b,1,500,2 ms",
        "from;to;capacity\na;b;1.500\nb;c;2,5"
      })
  void anAmbiguousNumberNamesTheDoubt(String text) {
    assertThatThrownBy(() -> parse(text))
        .hasMessageStartingWith("in:2: ")
        .hasMessageContaining("ambiguous");
  }

  @Test
  void aNameIsOneNodeHoweverItsAccentWasTyped() {
    String name = "Orléans";
    String apart = Normalizer.normalize(name, Normalizer.Form.NFD);
    for (String text : List.of("from,to\na,%s\n%s,b", "graph { a -- %s; %s -- b }")) {
      assertThat(parse(text.formatted(name, apart)).network().topology().nodes())
          .extracting(Node::id)
          .containsExactly("a", name, "b");
    }
  }

  @Test
  void aRowOfTotalsIsNoLink() {
    SampleFiles.write(folder, "links.csv", SampleFiles.ALL.get("links.csv") + "Total,,,140,15\n");
    Scenario scenario = SampleFiles.read(folder, "links.csv");
    assertThat(linkIds(scenario)).containsExactly("L1", "L2");
    assertThat(scenario.warnings())
        .singleElement()
        .asString()
        .endsWith("links.csv:4: left out the row of totals");
  }

  @Test
  void aGuessIsNeverSilent() throws IOException {
    assertThat(parse("from,to\na,b\nB,c").warnings())
        .anyMatch(warning -> warning.contains("'b' and 'B'"));
    assertThat(parse("from;to;capacity\na;b;1.500").warnings())
        .anyMatch(warning -> warning.contains("'1.500' is ambiguous"));
    Path file =
        Files.write(
            folder.resolve("old.csv"), SampleFiles.ALL.get("edges.csv").getBytes(ISO_8859_1));
    assertThat(Scenarios.read(file).warnings())
        .anyMatch(warning -> warning.contains("Windows-1252"));
  }

  @Test
  void xmlIsReadInTheEncodingThatItDeclares() throws IOException {
    String text =
        "<?xml version='1.0' encoding='ISO-8859-2'?>"
            + SampleFiles.ALL.get("net.graphml").replace("Tromsø", "Łódź");
    Path file = Files.write(folder.resolve("pl.xml"), text.getBytes(Charset.forName("ISO-8859-2")));
    assertThat(Scenarios.read(file).network().topology().nodes().get(2).label()).isEqualTo("Łódź");
  }
}
