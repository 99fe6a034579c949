package org.numsim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.io.Scenarios;
import org.numsim.io.load.FormatCatalogue;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Fills the completion script with the commands, their options and the values that those take.
 * picocli's own script is not used, because it cannot offer both files and bundled names for FILE.
 */
final class ShellCompletion {
  private static final String PLACE = "    # The build writes the cases here.\n";
  private static final String FILES = "<file>";

  /** Each list of words, and the places on the command line that take it. */
  private final Map<List<String>, List<String>> places = new LinkedHashMap<>();

  private ShellCompletion() {}

  static String script(String template) {
    CommandSpec top = Main.commandLine("").getCommandSpec();
    ShellCompletion completion = new ShellCompletion();
    completion.add(top, "1", List.copyOf(top.subcommands().keySet()));
    completion.add(top);
    top.subcommands().values().forEach(command -> completion.add(command.getCommandSpec()));
    return template.replace("\r", "").replace(PLACE, completion.cases());
  }

  private void add(CommandSpec command) {
    add(command, "options", command.options().stream().map(OptionSpec::longestName).toList());
    for (OptionSpec option : command.options()) {
      if (option.arity().max() > 0) {
        add(command, option.longestName(), values(option));
      }
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      add(command, String.valueOf(parameter.index().min() + 1), valuesOfType(parameter));
    }
  }

  private void add(CommandSpec command, String place, List<String> words) {
    places
        .computeIfAbsent(words, first -> new ArrayList<>())
        .add("'" + command.name() + " " + place + "'");
  }

  private String cases() {
    return places.entrySet().stream()
        .map(
            entry ->
                "    %s)\n      offers='%s' ;;\n"
                    .formatted(
                        String.join(" | ", entry.getValue()), String.join(" ", entry.getKey())))
        .collect(Collectors.joining());
  }

  private static List<String> values(OptionSpec option) {
    String name = option.longestName().substring("--".length());
    return switch (name) {
      case "methods" -> Methods.names();
      case "format" -> FormatCatalogue.names();
      case "plugin" -> List.of(FILES);
      default ->
          Methods.settings().stream()
              .filter(setting -> setting.name().equals(name))
              .map(Setting::expects)
              .map(expects -> SettingRange.of(expects).words())
              .findFirst()
              .orElseGet(() -> valuesOfType(option));
    };
  }

  private static List<String> valuesOfType(ArgSpec argument) {
    if (Arrays.asList(argument.description()).contains(LoadedScenario.FILE_HELP)) {
      return Stream.concat(Stream.of(FILES), Scenarios.bundled().stream()).toList();
    }
    List<String> words =
        new ArrayList<>(argument.type() == Path.class ? List.of(FILES) : List.of());
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
    }
    return words;
  }
}
