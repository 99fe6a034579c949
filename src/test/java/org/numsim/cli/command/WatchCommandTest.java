package org.numsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.cli.Cli;
import org.numsim.cli.Main;
import org.numsim.cli.Shell;

/** Whether there is a display is decided once for a process, so each test starts its own. */
@Timeout(120)
class WatchCommandTest {
  @TempDir Path folder;

  private String numsim(String display, String javaOption, String... args)
      throws IOException, InterruptedException {

    Path log = folder.resolve("log");
    ProcessBuilder builder =
        Shell.java(Main.class, List.of(javaOption, "-Duser.home=" + folder), (Object[]) args)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("DISPLAY", display);
    Process process = builder.start();
    try {
      assertThat(process.waitFor()).as(Files.readString(log)).isZero();
    } finally {
      process.destroy();
    }
    return Files.readString(log);
  }

  @Test
  void withNoDisplayRunsTheExampleAndWritesItsCharts() throws Exception {
    assertThat(numsim("", "-Djava.awt.headless=true"))
        .contains("no display", "three-flows")
        .containsIgnoringCase("converged");
    assertThat(folder.resolve("numsim-out/rates.png")).isNotEmptyFile();
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "needs X11")
  @EnabledIf(value = "mayUseXvfb", disabledReason = "needs Xvfb and -Dnumsim.window=true")
  void aDisplayThatHasDiedCountsAsNone() throws Exception {
    // A number far from those that other servers take, so that nobody else can come to own it.
    String display = ":" + (20_000 + ProcessHandle.current().pid() % 10_000);
    Process server = new ProcessBuilder("Xvfb", display, "-displayfd", "1").start();
    try (BufferedReader ready = server.inputReader()) {
      assertThat(":" + ready.readLine()).isEqualTo(display);
    } finally {
      server.destroy();
      server.waitFor();
    }
    String said =
        numsim(display, "-Xmx256m", "watch", "line", "--method", "scaled", "--out", "here");
    assertThat(said).contains("no display", "scaled").doesNotContain("Exception");
    assertThat(folder.resolve("here/prices.png")).isNotEmptyFile();
  }

  static boolean mayUseXvfb() {
    return Boolean.getBoolean("numsim.window") && Files.isExecutable(Path.of("/usr/bin/Xvfb"));
  }

  @Test
  void refusesABadOptionBeforeLookingForADisplay() {
    Cli result = Cli.run("watch", "three-flows", "--loss", "2");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("loss must be");
  }
}
