package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;

class DrawingFileTest {
  private static Scenario drawing(Path file) {
    return Scenarios.openDrawing(file.toString(), ImportOptions.DEFAULTS, Progress.NONE, f -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          []                     | []                              | 0 | it has no links
          [{id: A, x: 1, y: 2}]  | []                              | 1 | it has no links
          [{id: A, x: 1, y: 2}]  | [{from: A, to: B, capacity: 1}] | 2 | there are no flows
          """)
  void anUnfinishedDrawingOpensAgainButOnlyAsADrawing(
      String nodes, String links, int nodeCount, String refusal, @TempDir Path folder) {
    String text = "nodes: %s\nlinks: %s\nflows: []\n".formatted(nodes, links);
    Scenario first = drawing(SampleFiles.write(folder, "first.yaml", text));
    assertThat(first.network().topology().nodes()).hasSize(nodeCount);
    assertThat(first.network().flowCount()).isZero();
    Path saved = folder.resolve("saved.yaml");
    ScenarioWriter.write(first, saved);
    SampleFiles.assertSame(drawing(saved), first);
    assertThatThrownBy(() -> Scenarios.read(saved)).hasMessageContaining(refusal);
  }
}
