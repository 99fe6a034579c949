package org.numsim.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numsim.io.Archives.gzip;
import static org.numsim.io.Archives.workbook;
import static org.numsim.io.Archives.zip;
import static org.numsim.io.SampleFiles.assertSame;
import static org.numsim.io.SampleFiles.linkIds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.io.text.InputFile;
import org.numsim.network.Flow;
import org.numsim.network.Scenario;

/** Gzip files and Excel workbooks. */
class ArchivesTest {
  private static final String LINKS = "from,to,capacity\na,b,10\nb,c,2.5";
  private static final String OTHER = "from,to,capacity\nx,y,1";
  private static final String DEMANDS = "from,to,demand\na,c,3";
  private static final Flow DEMAND = Flow.between("a->c", "a", "c").withWeight(3);

  @TempDir Path folder;

  private Path save(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private Scenario read(byte[] content, ImportOptions options) throws IOException {
    return SampleFiles.read(save("book.xlsx", content), options);
  }

  private Scenario read(byte[] content) throws IOException {
    return read(content, ImportOptions.DEFAULTS);
  }

  private void assertRefused(byte[] content, String... causes) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(causes);
  }

  @Test
  void everySampleReadsTheSameWhenAllItsFilesAreGzipped(@TempDir Path plain) throws IOException {
    SampleFiles.writeAll(plain);
    for (Map.Entry<String, String> file : SampleFiles.ALL.entrySet()) {
      save(file.getKey(), gzip(file.getValue().getBytes(UTF_8)));
    }
    for (String name : SampleFiles.ALL.keySet()) {
      assertSame(SampleFiles.read(folder, name), SampleFiles.read(plain, name));
    }
  }

  @Test
  void aGzipFileKeepsTheNameOfWhatItHolds() throws IOException {
    Path file = save("campus.csv.GZ", gzip(LINKS.getBytes(UTF_8)));
    assertThat(InputFile.of(file).plainName()).isEqualTo("campus.csv");
    assertThat(Scenarios.read(file).name()).isEqualTo("campus");
  }

  @Test
  void savingNeverPutsPlainTextOverAGzipFile() throws IOException {
    byte[] scenario = "links: [{from: a, to: b, capacity: 1}]".getBytes(UTF_8);
    assertThat(Scenarios.isScenarioFile(save("s.yaml", scenario))).isTrue();
    assertThat(Scenarios.isScenarioFile(save("s.yaml.gz", gzip(scenario)))).isFalse();
  }

  @Test
  void otherArchivesAndDamagedOnesAreRefusedByName() {
    byte[] packed = gzip(LINKS.getBytes(UTF_8));
    byte[] book = workbook("one", LINKS);
    assertRefused(Arrays.copyOf(packed, packed.length - 9), "gzip", "cut short");
    assertRefused(Arrays.copyOf(book, book.length / 2), "workbook", "cut short");
    assertRefused(gzip(packed), "compressed twice");
    assertRefused(gzip(("net.csv" + "\0".repeat(250) + "ustar\0").getBytes(UTF_8)), "tar archive");
    assertRefused(zip(Map.of("net.csv", LINKS)), "zip archive. Unpack it");
    assertRefused(zip(Map.of("mimetype", "", "content.xml", "")), ".ods", "as CSV or .xlsx");
    assertRefused(zip(Map.of("xl/workbook.bin", "")), ".xlsb");
    assertRefused(zip(Map.of("[Content_Types].xml", "")), "not a workbook");
    assertRefused("\u00d0\u00cf\u0011\u00e0".getBytes(ISO_8859_1), "(.xls)", "as CSV");
  }

  @Test
  void everyTableReadsFromASheetAsFromCsv() throws IOException {
    for (String table : new String[] {LINKS, "1,2,10\n2,3,5", "link,f,g,capacity\nL,1,1,4"}) {
      assertSame(read(workbook("Sheet1", table)), SampleFiles.parse(table));
    }
    assertSame(read(gzip(workbook("Sheet1", LINKS))), SampleFiles.parse(LINKS));
    assertThat(read(workbook("Sheet1", LINKS)).name()).isEqualTo("book");
  }

  @Test
  void sheetsNamedLinksAndFlowsMakeAScenario() throws IOException {
    Scenario scenario =
        read(workbook("Flows", "id,from,to,weight\nf,a,c,2", "Links", LINKS, "notes", "Hello"));
    assertThat(linkIds(scenario)).containsExactly("a->b", "b->c");
    assertThat(scenario.network().flows())
        .containsExactly(Flow.between("f", "a", "c").withWeight(2));
    assertThat(scenario.name()).isEqualTo("book");
    assertThat(scenario.warnings()).singleElement().asString().contains("1 sheet", "'notes'");
  }

  @Test
  void severalTablesNeedAChoice() throws IOException {
    byte[] book = workbook("2023", LINKS, "Plan B", OTHER);
    assertRefused(book, "'2023', 'Plan B'", "--sheet");
    assertSame(read(book, ImportOptions.DEFAULTS.withSheet("plan b")), SampleFiles.parse(OTHER));
    assertThatThrownBy(() -> read(book, ImportOptions.DEFAULTS.withSheet("2024")))
        .hasMessageContaining("no sheet '2024'. Its sheets are '2023', 'Plan B'");
  }

  @Test
  void theOnlyTableIsReadAndTheOtherSheetsAreNamed() throws IOException {
    Scenario scenario = read(workbook("About", "Our network", "e", "", ".old", OTHER, "n", LINKS));
    assertSame(scenario, SampleFiles.parse(LINKS));
    assertThat(scenario.warnings()).anyMatch(each -> each.contains("'About', 'e', '.old'"));
    assertRefused(workbook("Sheet1", ""), "empty");
  }

  @Test
  void theOptionPicksFromTheFirstWorkbookThatHasTheSheet() throws IOException {
    Path months = save("months.xlsx", workbook("May", "from,to,demand\nb,c,1", "June", DEMANDS));
    ImportOptions june = ImportOptions.DEFAULTS.withDemands(months).withSheet("June");
    assertThat(read(workbook("net", LINKS), june).network().flows()).containsExactly(DEMAND);
    ImportOptions same =
        ImportOptions.DEFAULTS.withDemands(folder.resolve("book.xlsx")).withSheet("net");
    assertThat(read(workbook("net", LINKS, "demands", DEMANDS), same).network().flows())
        .containsExactly(DEMAND);
  }

  @Test
  void aScenarioMayNameAWorkbook() throws IOException {
    save("l.xlsx", workbook("Sheet1", LINKS));
    save("f.xlsx", workbook("Sheet1", DEMANDS));
    Path scenario = SampleFiles.write(folder, "s.yaml", "links: l.xlsx\nflows: f.xlsx");
    assertThat(Scenarios.read(scenario).network().flows()).containsExactly(DEMAND);
  }

  @Test
  void messagesNameTheSheetAndTheRow() {
    String table = "\n\nfrom,to,capacity\nnew_x000A_york,b,1\n\nb,c,fast";
    assertRefused(workbook("net", table), "book.xlsx[net]:6: ", "'fast'");
    assertRefused(workbook("links", LINKS, "flows", "from,to\na,z"), "book.xlsx[flows]:2: ");
  }

  @Test
  void aCellGivesItsValueWithTheUnitThatItShows() throws IOException {
    String table =
        """
        from,to,capacity
        1.0,2, s='1'><v>2.5</v>
        2,3, s='2'><f>0.1+0.2</f><v>0.30000000000000004</v>
        3, t='inlineStr'><is><t>"x"</t></is>,7 Mbps
        """;
    Scenario scenario = read(workbook("s", table));
    assertThat(linkIds(scenario)).contains("1->2", "3->\"x\"");
    assertThat(scenario.network().capacities()).containsExactly(2500, 2500, 0.3, 0.3, 7, 7);
    assertThat(read(workbook("s", "from,to,bw\na,b, s='4'><v>1500</v>")).network().capacities())
        .containsExactly(1500, 1500);
  }

  @Test
  void datesErrorsAndFormulasWithoutAValueAreNoNumbers() {
    String start = "from,to,capacity\na,b,1\nb,c,";
    assertRefused(workbook("s", start + " s='3'><v>45413</v>"), ":3: ", "'2024-05-01'");
    assertRefused(workbook("s", start + " t='e'><f>1/0</f><v>#DIV/0!</v>"), ":3: ", "#DIV/0!");
    assertRefused(workbook("s", start + " ><f>C2*2</f><v/>"), "[s]:3: ", "C3 has no saved value");
  }
}
