package org.numsim;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** Test data that lives outside the project, such as the corpus of public topologies. */
public final class Shared {
  private Shared() {}

  /** The file at {@code relative}; skips the calling test when no folder was named. */
  public static Path path(String relative) {
    String folder = System.getProperty("numsim.shared", "");
    assumeFalse(folder.isBlank(), "needs outside data: pass -Dnumsim.shared=FOLDER");
    return Path.of(folder, relative);
  }
}
