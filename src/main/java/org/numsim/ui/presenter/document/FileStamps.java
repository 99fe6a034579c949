package org.numsim.ui.presenter.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The modification times and sizes of some files at one moment. Comparing two of these detects a
 * change on every file system, even if an editor saves by renaming.
 */
public record FileStamps(Map<Path, String> byFile) {
  /** These files as they are now. */
  static FileStamps of(List<Path> files) {
    Map<Path, String> byFile = new LinkedHashMap<>();
    files.forEach(file -> add(file, byFile));
    return new FileStamps(byFile);
  }

  /** Adds a file's current time and size, unless the file is already in the map. */
  public static void add(Path file, Map<Path, String> byFile) {
    byFile.computeIfAbsent(file.toAbsolutePath().normalize(), FileStamps::stamp);
  }

  /** The same files as they are now. */
  FileStamps reread() {
    return of(files());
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
