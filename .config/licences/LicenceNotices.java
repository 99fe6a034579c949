import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A step of the build that gathers the licences and notices of the bundled libraries in a file. */
final class LicenceNotices {
  private static final Pattern LEGAL_FILE =
      Pattern.compile("(?i)(?!.*\\.class$).*(licen[cs]e|copying|notice)[^/]*");

  /** A file that gives the terms of the library itself, and not of a part that it borrowed. */
  private static final Pattern OWN_LICENCE =
      Pattern.compile("(?i)(META-INF/)?(licen[cs]e|copying)(\\.[a-z]+)?");

  private static final String RULE = "=".repeat(80);

  /** Each distinct text, and the libraries that it applies to. */
  private final Map<String, Set<String>> texts = new LinkedHashMap<>();

  /** Takes the folder of libraries.properties, the run-time class path and the file to write. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Path list = folder.resolve("libraries.properties");
    Properties listed = new Properties();
    try (Reader reader = Files.newBufferedReader(list)) {
      listed.load(reader);
    }
    Map<String, File> jars = jars(args[1]);
    LicenceNotices notices = new LicenceNotices();
    List<String> faults = new ArrayList<>();
    for (String library : jars.keySet()) {
      boolean hasOwn = notices.addFromJar(library, jars.get(library));
      String files = listed.getProperty(library, "").strip();
      if (!files.isEmpty()) {
        for (String file : files.split("\\s+")) {
          notices.add(library, Files.readString(folder.resolve(file)));
        }
      } else if (!hasOwn) {
        faults.add(library + " is bundled, but its jar has no licence file. Add an entry for it.");
      }
    }
    listed.stringPropertyNames().stream()
        .filter(library -> !jars.containsKey(library))
        .forEach(library -> faults.add(library + " is not bundled. Remove or update its entry."));
    if (!faults.isEmpty()) {
      faults.forEach(fault -> System.err.println(list + ": " + fault));
      System.exit(1);
    }
    Path target = Path.of(args[2]);
    Files.createDirectories(target.getParent());
    Files.writeString(target, notices.document(jars.keySet()));
  }

  private static Map<String, File> jars(String classPath) {
    Map<String, File> jars = new TreeMap<>();
    for (String entry : classPath.split(File.pathSeparator)) {
      File file = new File(entry);
      if (file.isFile() && jars.put(file.getName().replaceFirst("\\.jar$", ""), file) != null) {
        throw new IllegalArgumentException("two bundled libraries are named " + file.getName());
      }
    }
    return jars;
  }

  /** Adds the jar's licences and notices, and tells whether its own licence is among them. */
  private boolean addFromJar(String library, File jar) throws IOException {
    boolean hasOwn = false;
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL_FILE.matcher(entry.getName()).matches()) {
          add(
              library,
              new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
          hasOwn |= OWN_LICENCE.matcher(entry.getName()).matches();
        }
      }
    }
    return hasOwn;
  }

  private void add(String library, String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException(library + " has an empty licence or notice.");
    }
    String plain = text.replace("\r", "").replaceFirst("^\\s*\n", "").stripTrailing();
    texts.computeIfAbsent(plain, key -> new TreeSet<>()).add(library);
  }

  private String document(Set<String> libraries) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "This jar bundles the libraries below. Their classes are unchanged, and their source");
    lines.add("code is on Maven Central. Their licences and notices follow.\n");
    libraries.forEach(library -> lines.add("  " + library));
    texts.forEach(
        (text, users) -> lines.addAll(List.of("", RULE, String.join("\n", users), RULE, "", text)));
    return String.join("\n", lines) + "\n";
  }
}
