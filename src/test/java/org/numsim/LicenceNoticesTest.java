package org.numsim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tries the step of the build that gathers licences, on made-up libraries. */
class LicenceNoticesTest {
  @TempDir Path folder;

  @Test
  void textsComeFromTheJarsAndFromTheList() throws Exception {
    Files.writeString(folder.resolve("terms.txt"), "Listed terms");

    assertThat(gather("bare-1 = terms.txt")).isZero();

    assertThat(folder.resolve("notices.txt"))
        .content()
        .containsSubsequence("bare-1", "Text of META-INF/NOTICE", "Listed terms")
        .containsSubsequence("Listed terms", "licensed-1", "Text of META-INF/LICENSE.txt");
  }

  @Test
  void aLibraryWithNoLicenceOrAnEntryWithNoLibraryStopsTheBuild() throws Exception {
    assertThat(gather("gone-1 = terms.txt")).isNotZero();

    assertThat(folder.resolve("log"))
        .content()
        .contains("bare-1 is bundled", "gone-1 is not bundled")
        .doesNotContain("licensed-1");
  }

  private int gather(String list) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("libraries.properties"), list);
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            ".config/licences/LicenceNotices.java",
            folder.toString(),
            jar("bare-1", "META-INF/NOTICE")
                + File.pathSeparator
                + jar("licensed-1", "META-INF/LICENSE.txt"),
            folder.resolve("notices.txt").toString())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start()
        .waitFor();
  }

  private Path jar(String name, String entry) throws IOException {
    Path jar = folder.resolve(name + ".jar");
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(("Text of " + entry).getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }
}
