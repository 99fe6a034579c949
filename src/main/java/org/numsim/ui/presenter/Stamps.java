package org.numsim.ui.presenter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How some files looked at one moment. Comparing two of these works on every file system, and sees
 * the editors that save by renaming.
 */
record Stamps(Map<Path, String> byFile) {
  static final Stamps NONE = new Stamps(Map.of());

  /** These and one more file, as it is now. */
  Stamps and(Path file) {
    Map<Path, String> more = new LinkedHashMap<>(byFile);
    more.computeIfAbsent(file.toAbsolutePath().normalize(), Stamps::stamp);
    return new Stamps(more);
  }

  /** The same files as they are now. */
  Stamps fresh() {
    Stamps now = NONE;
    for (Path file : byFile.keySet()) {
      now = now.and(file);
    }
    return now;
  }

  /** The files, in the order added. */
  List<Path> files() {
    return List.copyOf(byFile.keySet());
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return facts.lastModifiedTime() + " " + facts.size();
    } catch (IOException e) {
      return "missing";
    }
  }
}
