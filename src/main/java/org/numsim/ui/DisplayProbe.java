package org.numsim.ui;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Finds out whether a window can be opened. */
public final class DisplayProbe {
  private static final int TIMEOUT_SECONDS = 20;

  private DisplayProbe() {}

  /**
   * Whether a display can be reached. Under X11 a separate process makes the test, because after
   * AWT has failed to connect it cannot even draw charts into files.
   */
  public static boolean available() {
    if (Boolean.getBoolean("java.awt.headless")) {
      return false;
    }
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Windows") || system.startsWith("Mac")) {
      return !GraphicsEnvironment.isHeadless();
    }
    return !System.getenv().getOrDefault("DISPLAY", "").isBlank() && answers();
  }

  private static boolean answers() {
    try {
      Process probe =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  DisplayProbe.class.getName())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      boolean answered = probe.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS) && probe.exitValue() == 0;
      probe.destroyForcibly();
      return answered;
    } catch (IOException e) {
      return !GraphicsEnvironment.isHeadless();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** The test process, which exits normally only if it can reach a screen. */
  public static void main(String[] args) {
    GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
  }
}
