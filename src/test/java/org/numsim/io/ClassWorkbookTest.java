package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.cli.Cli;

class ClassWorkbookTest {
  private static final String RIGHT = "name,x1,x2,x3\nA,2,3.2,4.8\n";

  @TempDir Path folder;

  private Path book(String... sheets) throws IOException {
    return Files.write(folder.resolve("class.xlsx"), Archives.workbook(sheets));
  }

  @Test
  void takesTheOnlySheetThatHasAnswers() throws IOException {
    Path file = book("Notes", "due,Friday\n", "Monday", RIGHT);

    assertThat(Cli.run("grade", "three-flows", "--answers", file).out()).contains("A: right");
  }

  @Test
  void asksWhichOfSeveralSheets() throws IOException {
    Path file = book("Monday", RIGHT, "Tuesday", "name,x1,x2,x3\nB,2,4,4\n");

    assertThat(Cli.run("grade", "three-flows", "--answers", file).err()).contains("--sheet");
    Cli chosen = Cli.run("grade", "three-flows", "--answers", file, "--sheet", "tuesday");
    assertThat(chosen.out()).contains("B: wrong").doesNotContain("A: right");
    assertThat(chosen.err()).isEmpty();
  }
}
