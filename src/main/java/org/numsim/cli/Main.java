package org.numsim.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numsim.cli.command.CheckCommand;
import org.numsim.cli.command.CompareCommand;
import org.numsim.cli.command.ConvertCommand;
import org.numsim.cli.command.GenerateCommand;
import org.numsim.cli.command.GradeCommand;
import org.numsim.cli.command.ReproduceCommand;
import org.numsim.cli.command.RunCommand;
import org.numsim.cli.command.SolveCommand;
import org.numsim.cli.command.SweepCommand;
import org.numsim.cli.command.TcpCommand;
import org.numsim.cli.command.WatchCommand;
import org.numsim.cli.input.PluginOption;
import org.numsim.cli.terminal.InterruptHandler;
import org.numsim.cli.terminal.StandardOutput;
import org.numsim.cli.terminal.Terminal;
import org.numsim.method.Methods;
import org.numsim.method.plugin.Plugins;
import org.numsim.network.RefusedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point of the jar. */
@Command(
    name = "numsim",
    description = {
      "Simulates network utility maximization. With no command, opens the workbench window.",
      "FILE is a scenario, a topology file, or the name of a bundled scenario such as three-flows."
    },
    mixinStandardHelpOptions = true,
    versionProvider = Main.JarVersion.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          WatchCommand.class,
          RunCommand.class,
          SolveCommand.class,
          CheckCommand.class,
          GradeCommand.class,
          CompareCommand.class,
          SweepCommand.class,
          TcpCommand.class,
          ReproduceCommand.class,
          ConvertCommand.class,
          GenerateCommand.class);

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    if (args.length > 0 && !args[0].equals("watch")) {
      // Charts need no display. Connecting to one fails if its server is gone or Ctrl-C was
      // pressed.
      System.setProperty("java.awt.headless", "true");
    }
    // picocli would spend start-up time looking for types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    InterruptHandler.runAndExit(() -> execute(args));
  }

  private static int execute(String[] args) {
    StandardOutput out = new StandardOutput();
    PrintWriter err = Terminal.writer(new FileOutputStream(FileDescriptor.err));
    int status = execute(args, Terminal.writer(out), err);
    return out.failure().map(failure -> FailureMessages.lostOutput(failure, err)).orElse(status);
  }

  static int execute(String[] given, PrintWriter out, PrintWriter err) {
    String[] args = given.length == 0 ? new String[] {"watch"} : given;
    try {
      List<Path> plugins = PluginOption.files(args);
      if (!plugins.isEmpty()) {
        Methods.setPlugins(Plugins.load(plugins, optionNames()));
      }
      return dispatch(args, out, err);
    } catch (RefusedException e) {
      return FailureMessages.explain(e, err);
    } catch (OutOfMemoryError e) {
      return FailureMessages.outOfMemory(err);
    } finally {
      Methods.setPlugins(List.of());
      out.flush();
      err.flush();
    }
  }

  /** The options of the commands to which a plug-in's settings are added, without their dashes. */
  private static Set<String> optionNames() {
    return Stream.of(WatchCommand.class, RunCommand.class, CompareCommand.class, SweepCommand.class)
        .map(type -> new CommandLine(type).getCommandSpec().mixinStandardHelpOptions(true))
        .flatMap(command -> command.optionsMap().keySet().stream())
        .filter(name -> name.startsWith("--"))
        .map(name -> name.substring(2))
        .collect(Collectors.toSet());
  }

  /**
   * The command line with the command of this name, or with all if there is none. Describing a
   * command to picocli takes time.
   */
  static CommandLine commandLine(String command) {
    List<Class<?>> asked =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(command))
            .toList();
    CommandLine line = new CommandLine(new Main());
    // A method reference here would keep CommandLine out of the class-data archive.
    for (Class<?> type : asked.isEmpty() ? COMMANDS : asked) {
      line.addSubcommand(type);
    }
    return line;
  }

  private static int dispatch(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine line = commandLine(args[0]);
    FailureMessages failures = new FailureMessages();
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(failures)
        .setExecutionExceptionHandler(failures);
    return line.execute(args);
  }

  /** Reads the version from the jar's manifest. */
  static final class JarVersion implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"numsim " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
