package org.numsim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
  @Test
  void theApiExamplesPrintWhatThePageSays(@TempDir Path scratch) throws Exception {
    List<String> programs = DocExamples.blocks("docs/api.md", "java");
    List<String> outputs = DocExamples.blocks("docs/api.md", "text");

    assertThat(programs).isNotEmpty().hasSameSizeAs(outputs);
    for (int k = 0; k < programs.size(); k++) {
      assertThat(DocExamples.run(programs.get(k), scratch)).isEqualTo(outputs.get(k));
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs).toList()) {
        if (page.toString().endsWith(".md")) {
          Pattern.compile("\\]\\((?!https?:)([^)#]+)")
              .matcher(Files.readString(page))
              .results()
              .forEach(
                  link ->
                      assertThat(page.resolveSibling(link.group(1))).as("in %s", page).exists());
        }
      }
    }
  }
}
