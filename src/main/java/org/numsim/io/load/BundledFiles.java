package org.numsim.io.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.text.InputFile;

/** The scenarios that ship on the class path. */
@API(status = API.Status.INTERNAL)
public final class BundledFiles {
  private static final String FOLDER = "org/numsim/topologies/";
  private static final String SUFFIX = ".yaml";

  private BundledFiles() {}

  /** The scenario of this name, with or without its suffix, or null. */
  static @Nullable InputFile find(String name) {
    if (name.indexOf('/') >= 0 || name.indexOf('\\') >= 0) {
      return null;
    }
    String file = name.endsWith(SUFFIX) ? name : name + SUFFIX;
    try (InputStream content = BundledFiles.class.getResourceAsStream("/" + FOLDER + file)) {
      return content == null ? null : InputFile.of(file, content.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<String> names() {
    URL folder = BundledFiles.class.getResource("/" + FOLDER);
    if (folder == null) {
      return List.of();
    }
    try {
      if (folder.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
          return scenarios(
              jar.stream()
                  .map(JarEntry::getName)
                  .filter(entry -> entry.startsWith(FOLDER))
                  .map(entry -> entry.substring(FOLDER.length())));
        }
      }
      try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
        return scenarios(files.map(file -> String.valueOf(file.getFileName())));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list " + folder, e);
    }
  }

  private static List<String> scenarios(Stream<String> files) {
    return files
        .filter(file -> file.endsWith(SUFFIX) && !file.contains("/"))
        .map(file -> file.substring(0, file.length() - SUFFIX.length()))
        .sorted()
        .toList();
  }
}
