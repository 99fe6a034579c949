package org.numsim.ui.presenter.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowWordingTest {
  private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.)*+)\"");

  /** The options that are exempt have no control: they are given when numsim starts or saves. */
  private static final Pattern COMMAND_LINE =
      Pattern.compile("--(?!plugin|summary)[a-z]|\\b([Uu]se|or|but|numsim) (solve|run|sweep)\\b");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Try --step 0.02, which converges. | Try Step size = 0.02, which converges.
          Try --method gradient --average running --rounds 500. | Try Method = gradient, Report = running average and Rounds = 500 (under More…).
          Try --method adaptive --average none --step 1. | Try Method = adaptive, Report = last iterate and Step size = 1.
          A --tolerance above the worst error accepts it. | A Tolerance (under More…) above the worst error accepts it.
          Use --method multipliers, or solve. | Use Method = multipliers.
          Use tcp --packets, or --queue droptail. | Use Method = tcp and Model = packets, or Queue = droptail.
          no flows given; set --flows or --demands | no flows given; set the import option Flows or Demands
          --flows overrides --demands | the import option Flows overrides Demands
          There is no node '--step' in a--step.yaml | There is no node '--step' in a--step.yaml
          """)
  void namesTheControlsOfTheWindow(String message, String expected) {
    assertThat(WindowWording.of(message)).isEqualTo(expected);
  }

  @Test
  void noMessageThatTheWindowCanShowKeepsACommandLineWord() throws IOException {
    List<String> messages = new ArrayList<>();
    for (String name :
        List.of(
            "network",
            "formula",
            "optimum",
            "agents",
            "tcp",
            "method",
            "simulation",
            "io",
            "grade")) {
      try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/numsim", name))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String joined = Files.readString(file).replaceAll("\"\\s+\\+ \"", "");
          LITERAL.matcher(joined).results().forEach(found -> messages.add(found.group(1)));
        }
      }
    }
    messages.removeIf(COMMAND_LINE.asPredicate().negate());

    assertThat(messages).hasSizeGreaterThan(50);
    // This message has an optional part, which is left out here.
    assertThat(
            messages.stream()
                .map(text -> WindowWording.of(text.replace("solve,%s", "solve,")))
                .filter(COMMAND_LINE.asPredicate()))
        .isEmpty();
  }
}
