package org.numsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.DocExamples;

/** The commands on the pages about runs and TCP do what their comments say. */
class DynamicsDocsTest {

  @Test
  void theTcpCommandsGiveTheRatesBesideThem(@TempDir Path folder) throws IOException {
    List<String> scenarios = DocExamples.blocks("docs/tcp.md", "yaml");
    Files.writeString(folder.resolve("pair.yaml"), scenarios.get(0));
    Files.writeString(folder.resolve("pool.yaml"), scenarios.get(scenarios.size() - 1));

    assertThat(Cli.examples("docs/tcp.md"))
        .allSatisfy(
            line -> {
              Cli done = Cli.runExample(line, folder);
              Matcher rate = Pattern.compile("#.* (\\d\\.\\d\\d)").matcher(line);
              if (rate.find()) {
                assertThat(done.column("flows", "rate")[0])
                    .isCloseTo(Double.parseDouble(rate.group(1)), within(0.005));
              } else {
                assertThat(done.json().get("advice").asText()).contains("time averages");
              }
            });
  }

  @Test
  void theCommandsOnRandomCapacitiesGiveTheVerdictsBesideThem(@TempDir Path folder)
      throws IOException {
    String scenario = DocExamples.blocks("docs/random.md", "yaml").get(0);
    Files.writeString(folder.resolve("radio.yaml"), scenario);

    assertThat(Cli.examples("docs/random.md"))
        .allSatisfy(
            line -> {
              Cli done = Cli.runExample(line, folder);
              if (line.contains("sweep")) {
                assertThat(done.column("runs", "backlog")).isSorted().doesNotHaveDuplicates();
              } else {
                assertThat(line).endsWith("# " + done.json().get("status").asText());
              }
            });
  }

  @Test
  void theRunCommandsGiveTheVerdictsBesideThem() throws IOException {
    assertThat(Cli.examples("docs/dynamics.md"))
        .allSatisfy(
            line ->
                assertThat(line)
                    .endsWith(
                        "# " + Cli.runExample(line, Path.of("")).json().get("status").asText()));
  }
}
