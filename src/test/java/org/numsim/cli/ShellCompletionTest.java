package org.numsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellCompletionTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writeTheScript() throws IOException {
    assumeTrue(Shell.find("bash").isPresent(), "there is no bash");
    SupportFiles.main(new String[] {"src/dist", folder.toString()});
    Files.createFile(folder.resolve("three links.yaml"));
  }

  /** The words are as bash splits them, with = as a word of its own. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s | solve;sweep",
        "--v | --version",
        "solve thr | three links.yaml;three-flows",
        "solve --json --alpha 2 abi | abilene",
        "solve --alpha = 2 abi | abilene",
        "solve abilene abi | ''",
        "solve abilene --js | --json",
        "solve abilene --meth | ''",
        "solve abilene --alpha m | max-min",
        "solve abilene --links s | shared",
        "solve abilene --format graphm | graphml",
        "solve abilene --out thr | three links.yaml",
        "run abilene --method gr | gradient",
        "run abilene --method = gr | gradient",
        "run abilene --step thr | ''",
        "compare line --methods gradient,fi | gradient,fista",
        "convert line thr | three links.yaml",
        "generate f | fat-tree",
        "reproduce m | mpc",
        "nonsense thr | ''"
      })
  void bashOffers(String typed, String expected) throws Exception {
    String script =
        """
        source completion.sh
        COMP_WORDS=(numsim %s)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _numsim_bash
        IFS=';'
        printf %%s "${COMPREPLY[*]}"
        """;

    Cli cli =
        Shell.run(
            folder, Map.of(), Shell.find("bash").orElseThrow(), "-c", script.formatted(typed));

    assertThat(cli.out() + cli.err()).isEqualTo(expected);
  }
}
