package org.numsim.io.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.io.ImportOptions;
import org.numsim.io.SampleFiles;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.format.FileRole;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Progress;

class FormatCatalogueTest {
  private static FileProbe probe(String text, FileRole role) {
    ReadContext context = new ReadContext(ImportOptions.DEFAULTS, Progress.NONE, file -> {});
    return new FileProbe(context, InputFile.of("in", text.getBytes(UTF_8)), role, null);
  }

  @Test
  void namesAreUniqueAndEasyToType() {
    assertThat(FormatCatalogue.READABLE.stream().map(FileFormat::name))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z0-9-]+"));
  }

  @ParameterizedTest
  @CsvSource({
    "campus.yaml, MAIN, scenario",
    "result-1.json, MAIN, result",
    "net.graphml, MAIN, graphml",
    "net.gml, MAIN, gml",
    "net.json, MAIN, node-link",
    "net.dot, MAIN, dot",
    "net.graph, MAIN, repetita",
    "net.demands, DEMANDS, repetita",
    "sndlib.txt, MAIN, sndlib",
    "sndlib.xml, MAIN, sndlib",
    "net.n2p, MAIN, net2plan",
    "edges.csv, LINKS, edge-list",
    "links.csv, MAIN, edge-list",
    "links.csv, LINKS, scenario-table",
    "flows.csv, FLOWS, scenario-table",
    "demands.csv, MAIN, demand-list",
    "demands.csv, DEMANDS, demand-list",
    "matrix.csv, DEMANDS, traffic-matrix",
    "routing.csv, MAIN, routing-matrix"
  })
  void eachExampleHasOneSurestFormat(String file, FileRole role, String name) {
    FileProbe probe = probe(SampleFiles.ALL.get(file), role);
    FileFormat surest = FormatCatalogue.surest(probe).get(0);
    assertThat(surest.name()).isEqualTo(name);
    assertThat(FormatCatalogue.READABLE)
        .filteredOn(format -> format.confidence(probe).compareTo(surest.confidence(probe)) >= 0)
        .containsExactly(surest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<NUMBER OF NODES> 24", "[1 1 0; 1 0", "PK\3\4"})
  void textThatFailsToParseIsLeftForOtherFormats(String text) {
    FileProbe probe = probe(text, FileRole.MAIN);
    assertThat(FormatCatalogue.READABLE)
        .allMatch(format -> format.confidence(probe) == Confidence.NONE);
  }
}
