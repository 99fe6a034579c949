package org.numsim.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point of the jar. */
@Command(
    name = "numsim",
    description = {
      "Simulates network utility maximization. With no command, opens the workbench.",
      "FILE is a scenario, a topology file, or the name of a bundled scenario such as three-flows."
    },
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    Interruption.around(
        () -> execute(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  static int execute(String[] given, PrintWriter out, PrintWriter err) {
    String[] args = given.length == 0 ? new String[] {"watch"} : given;
    Map<String, Class<?>> commands = commands();
    CommandLine line = new CommandLine(new Main());
    // Describing a command to picocli takes time, so describe only the one that is asked for.
    commands.forEach(
        (name, type) -> {
          if (name.equals(args[0]) || !commands.containsKey(args[0])) {
            line.addSubcommand(name, type);
          }
        });
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, ignored) -> Failures.usage(e, err))
        .setExecutionExceptionHandler((e, command, parsed) -> Failures.explain(e, err));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      return Failures.outOfMemory(args, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    for (String name :
        "Watch Run Solve Check Compare Sweep Tcp Reproduce Convert Generate".split(" ", -1)) {
      try {
        commands.put(
            name.toLowerCase(Locale.ROOT), Class.forName("org.numsim.cli." + name + "Command"));
      } catch (ClassNotFoundException e) {
        continue;
      }
    }
    return commands;
  }

  /** Files and pipes get UTF-8; a terminal gets what it asks for, unless that is bare ASCII. */
  private static PrintWriter writer(FileDescriptor descriptor) {
    Console console = System.console();
    Charset charset =
        console == null || console.charset().equals(StandardCharsets.US_ASCII)
            ? StandardCharsets.UTF_8
            : console.charset();
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), charset)),
        true);
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"numsim " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
