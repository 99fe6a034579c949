package org.numsim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A step of the build that writes the shell completion and the scenario file's JSON Schema. */
final class SupportFiles {
  static final String COMPLETION = "completion.sh";
  static final String SCHEMA = "scenario.schema.json";

  private SupportFiles() {}

  /** Takes the folder of the two templates, and the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path from = Path.of(args[0]);
    Path to = Path.of(args[1]);
    Files.writeString(
        to.resolve(COMPLETION), ShellCompletion.script(Files.readString(from.resolve(COMPLETION))));
    Files.writeString(
        to.resolve(SCHEMA), ScenarioSchema.json(Files.readString(from.resolve(SCHEMA))));
  }
}
