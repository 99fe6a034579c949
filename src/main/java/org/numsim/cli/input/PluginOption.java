package org.numsim.cli.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.network.RefusedException;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The option {@code --plugin}. A plug-in adds options of its own, so this one is read before
 * picocli reads the rest.
 */
@API(status = API.Status.INTERNAL)
public final class PluginOption {
  private static final String NAME = "--plugin";

  private PluginOption() {}

  /** Lets picocli accept the option, and show it in the help. */
  static OptionSpec spec() {
    return OptionSpec.builder(NAME)
        .type(String[].class)
        .arity("1")
        .paramLabel("CODE")
        .description("Adds the methods in your own .java file or jar. It may be repeated.")
        .build();
  }

  /** The files that a command line names as plug-ins. */
  public static List<Path> files(String[] args) {
    List<Path> files = new ArrayList<>();
    for (int k = 0; k < args.length && !args[k].equals("--"); k++) {
      if (args[k].startsWith(NAME + "=")) {
        files.add(path(args[k].substring(NAME.length() + 1)));
      } else if (args[k].equals(NAME) && k + 1 < args.length && !args[k + 1].startsWith("--")) {
        files.add(path(args[k + 1]));
      }
    }
    return files;
  }

  private static Path path(String typed) {
    try {
      return Path.of(typed);
    } catch (InvalidPathException e) {
      throw new RefusedException(NAME + " needs the name of a file: " + e.getMessage());
    }
  }
}
