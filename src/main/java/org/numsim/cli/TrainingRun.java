package org.numsim.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/**
 * Runs the common commands, so that the Unix launcher can put the classes that they load into a
 * class-data archive. It draws no chart, since a larger archive slows every start.
 */
final class TrainingRun {
  private static final List<String> COMMANDS =
      List.of("check abilene", "run three-flows --json", "run --help");

  private TrainingRun() {}

  public static void main(String[] args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String command : COMMANDS) {
      if (Main.execute(command.split(" "), nowhere, nowhere) != 0) {
        throw new IllegalStateException("numsim " + command + " failed");
      }
    }
    // The real entry point ends the process, so it comes last.
    Main.main(new String[] {"solve", "three-flows"});
  }
}
