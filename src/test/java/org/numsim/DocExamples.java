package org.numsim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Reads the examples out of the docs, so that tests can hold the docs to their word. */
public final class DocExamples {
  private DocExamples() {}

  /** The fenced blocks of one language on a page, such as {@code docs/api.md}. */
  public static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```")
        .matcher(Files.readString(Path.of(page)).replace("\r\n", "\n"))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Compiles imports and statements as a program, runs it and returns what it prints. */
  public static String run(String java, Path scratch) throws Exception {
    var lines =
        java.lines()
            .collect(
                Collectors.partitioningBy(l -> l.startsWith("import "), Collectors.joining("\n")));
    Path source = scratch.resolve("Example.java");
    Files.writeString(
        source,
        "%s%npublic class Example { public static void main(String[] args) throws Exception {%n%s%n}}"
            .formatted(lines.get(true), lines.get(false)));
    var errors = new ByteArrayOutputStream();
    String[] options = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      System.getProperty("java.class.path"),
      source.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, options);
    assertThat(status).as(errors.toString(UTF_8)).isZero();

    PrintStream out = System.out;
    var printed = new ByteArrayOutputStream();
    URL[] folder = {scratch.toUri().toURL()};
    try (var loader = new URLClassLoader(folder, DocExamples.class.getClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(out);
    }
    return printed.toString(UTF_8).replace("\r\n", "\n");
  }
}
