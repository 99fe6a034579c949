package org.numsim.ui.presenter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.chart.Theme;
import org.numsim.io.AtomicFile;

/** The theme, the text size and the recent files, which are kept when the program exits. */
public final class Preferences {
  private static final int RECENT = 8;
  private static final double NORMAL = 1.15;
  private static final double LARGE = 1.4;

  private final Path file;
  private final Properties values = new Properties();

  /** Preferences that are kept in this file. If it cannot be read, they are the defaults. */
  public Preferences(Path file) {
    this.file = file;
    try (InputStream in = Files.newInputStream(file)) {
      values.load(in);
    } catch (IOException | IllegalArgumentException e) {
      values.clear();
    }
  }

  /** The preferences in the user's home folder. */
  public static Preferences ofUser() {
    return new Preferences(Path.of(System.getProperty("user.home"), ".numsim.properties"));
  }

  /** Whether the theme is the dark one. */
  public boolean dark() {
    return Boolean.parseBoolean(values.getProperty("dark"));
  }

  /** Whether text is enlarged for a projector. */
  public boolean large() {
    return Boolean.parseBoolean(values.getProperty("large"));
  }

  /** The chart theme for the chosen colours and text size. */
  public Theme theme() {
    return new Theme(dark(), large() ? LARGE : NORMAL);
  }

  /** The files that were opened or saved recently, newest first. */
  public List<String> recent() {
    return IntStream.range(0, RECENT)
        .mapToObj(k -> values.getProperty("recent." + k))
        .filter(Objects::nonNull)
        .toList();
  }

  void setAppearance(boolean dark, boolean large) {
    values.setProperty("dark", String.valueOf(dark));
    values.setProperty("large", String.valueOf(large));
    store();
  }

  void remember(Path opened) {
    List<String> recent =
        Stream.concat(Stream.of(opened.toString()), recent().stream())
            .distinct()
            .limit(RECENT)
            .toList();
    for (int k = 0; k < recent.size(); k++) {
      values.setProperty("recent." + k, recent.get(k));
    }
    store();
  }

  private void store() {
    try {
      AtomicFile.bytes(file, out -> values.store(out, "numsim's workbench"));
    } catch (UncheckedIOException e) {
      // The home folder may be read-only. The choices then last only until the program exits.
      return;
    }
  }
}
