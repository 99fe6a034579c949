package org.numsim.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.ui.presenter.playback.PlaybackSpeed;

/** Gives each test a window of its own, and fails if any thread throws. */
abstract class WindowTestBase {
  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
  @TempDir Path folder;
  WindowDriver user;

  @BeforeEach
  void openWindow() {
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
    user = new WindowDriver(folder.resolve("preferences"), 1366, 768);
    WindowDriver.run(() -> user.workbench().play(PlaybackSpeed.TOP, false));
  }

  @AfterEach
  void closeWindow() {
    user.close();
    Thread.setDefaultUncaughtExceptionHandler(null);
    assertThat(uncaught).isEmpty();
  }

  Path open(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    user.menu("File", "Open…");
    user.chooseFile(file);
    return file;
  }
}
