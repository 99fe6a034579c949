package org.numsim.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a script can rely on in a command's output: the exit status, the JSON's fields and their
 * types, the files, and the columns of the tables. Figures and sentences are left out.
 */
public final class OutputFacts {
  private static final String FILE = "outputs.txt";
  private static final String PROMPT = "$ ";

  /** Fields whose value is one of a few fixed words. */
  private static final Set<String> KEYWORDS = Set.of("status", "unit", "utility", "prices", "vary");

  private OutputFacts() {}

  /** Records the facts of the commands in outputs.txt that have none, from the jar named. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path file = Frozen.FOLDER.resolve(FILE);
    List<String> lines = new ArrayList<>(Files.readAllLines(file).subList(0, 1));
    for (Map.Entry<String, List<String>> command : released().entrySet()) {
      List<String> facts = command.getValue();
      if (facts.isEmpty()) {
        facts.addAll(ofJar(args[0], command.getKey()));
      }
      lines.addAll(List.of("", PROMPT + command.getKey()));
      lines.addAll(facts);
    }
    Files.write(file, lines);
  }

  private static Set<String> ofJar(String jar, String command)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory("numsim");
    List<String> words = new ArrayList<>(List.of("java", "-jar", jar));
    words.addAll(Frozen.words(command, out));
    Process process =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return of(command, process.waitFor(), printed, out);
  }

  /** Each recorded command, with its facts. */
  static Map<String, List<String>> released() {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    List<String> facts = new ArrayList<>();
    for (String line : Frozen.lines(FILE)) {
      if (line.startsWith(PROMPT)) {
        facts = new ArrayList<>();
        commands.put(line.substring(PROMPT.length()), facts);
      } else {
        facts.add(line);
      }
    }
    return commands;
  }

  /** The facts of a command that has ended, and has written its files to {@code out}. */
  static Set<String> of(String command, int status, String printed, Path out) throws IOException {
    Set<String> facts = new LinkedHashSet<>(List.of("exit " + status));
    if (command.contains("--json")) {
      fields("", new ObjectMapper().readTree(printed), facts);
    }
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        facts.add("file " + name);
        if (name.endsWith(".csv")) {
          columns(name, Files.readAllLines(file).get(0).split(","), facts);
        } else if (name.endsWith(".json") && Files.readString(file).equals(printed)) {
          facts.add(name + " is what was printed");
        }
      }
    }
    return facts;
  }

  private static void fields(String path, JsonNode node, Set<String> facts) {
    String name = path.substring(path.lastIndexOf('.') + 1);
    if (node.isContainerNode() && !node.isEmpty()) {
      if (node.isArray()) {
        node.forEach(element -> fields(path + "[]", element, facts));
      } else {
        node.properties()
            .forEach(each -> fields(path + "." + each.getKey(), each.getValue(), facts));
      }
    }
    if (name.equals("format") || (node.isTextual() && KEYWORDS.contains(name))) {
      facts.add(path + " = " + node);
    } else if (!path.isEmpty()) {
      facts.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
    }
  }

  /** A column keeps its place, except in the trace, whose columns depend on the run. */
  private static void columns(String table, String[] header, Set<String> facts) {
    for (int k = 0; k < header.length; k++) {
      facts.add(table + " column " + (table.equals("trace.csv") ? "" : k + 1 + " ") + header[k]);
    }
  }
}
