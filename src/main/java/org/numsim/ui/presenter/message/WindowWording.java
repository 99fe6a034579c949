package org.numsim.ui.presenter.message;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.network.RefusedException;

/**
 * Rewrites advice, warnings and refusals for the window. They are written once, in the words of the
 * command line; here an option becomes the name of its control, and says where that control is.
 */
public final class WindowWording {
  private static final Map<String, String> LABELS =
      Map.of("step", "Step size", "alpha", "α", "average", "Report", "packets", "Model");

  /** The settings that have a control in the main window. The others are under More. */
  private static final Set<String> IN_SIGHT =
      Set.of(
          "method",
          "average",
          "paths",
          "step",
          "v",
          "penalty",
          "alpha",
          "delay",
          "loss",
          "packets",
          "protocol",
          "queue",
          "rule",
          "rate-rule");

  private static final Set<String> IMPORT_OPTIONS =
      Set.of(
          "flows",
          "demands",
          "demand-as",
          "links",
          "capacity-attribute",
          "default-capacity",
          "cost-attribute",
          "format",
          "matrix",
          "sheet");

  /** An option with its value. Several in a row need commas and an "and" between them. */
  private static final String SETTING = "--[a-z-]+ \\S*[^\\s,.;:](?<! (?:or|and|with|overrides))";

  /** Regular expressions and their replacements, which are applied in this order. */
  private static final List<Map.Entry<String, String>> PHRASES =
      List.of(
          Map.entry("(,? or|\\. Or) (use )?solve(?=\\.|$)", ""),
          Map.entry(
              "Use solve for (the optimum|those rates)",
              "The table of flows has the optimal rates"),
          Map.entry("Use solve, or ", "Use "),
          Map.entry("Use solve, (--paths 1),", "Use $1,"),
          Map.entry("but solve finds", "but the table of flows has"),
          Map.entry("use solve --alpha", "use --method adaptive --alpha"),
          Map.entry("; use run to [a-z ]+", ""),
          Map.entry(
              "Give it beside a topology: numsim solve TOPOLOGY --demands .*",
              "Open the topology, and give this file with --demands."),
          Map.entry("Lower alpha, give", "Lower α, or give"),
          Map.entry("multipliers, --method", "multipliers, or --method"),
          Map.entry("^step must", "--step must"),
          Map.entry("Allow more rounds", "Raise --max-rounds"),
          Map.entry("Leave out --packets", "Choose Model = fluid"),
          Map.entry("Leave out --", "Clear --"),
          Map.entry("\\btcp --packets", "--method tcp --packets"),
          Map.entry("(" + SETTING + ")(?= " + SETTING + " --[a-z])", "$1,"),
          Map.entry("(" + SETTING + ")(?= --[a-z])", "$1 and"),
          Map.entry("--average none", "Report = last iterate"));

  /** An option, and the word after it, which may be its value. */
  private static final Pattern OPTION =
      Pattern.compile("(?<![\\w'/-])--([a-z]+(?:-[a-z]+)*+)( (?!--)\\S*[^\\s,.;:])?");

  private WindowWording() {}

  /** The name of a setting's control. */
  public static String label(String setting) {
    return LABELS.getOrDefault(setting, UserText.capitalised(setting.replace('-', ' ')));
  }

  /** A setting's name in a chart's mark or legend, where there is little room. */
  public static String shortLabel(String setting) {
    return label(setting).length() == 1 ? label(setting) : setting;
  }

  /** A message in the window's words. An option that has no control is left as it is. */
  public static String of(String message) {
    String text = message;
    for (Map.Entry<String, String> phrase : PHRASES) {
      text = text.replaceAll(phrase.getKey(), phrase.getValue());
    }
    Matcher option = OPTION.matcher(text);
    StringBuilder result = new StringBuilder();
    boolean firstImport = true;
    while (option.find()) {
      String name = option.group(1);
      String next = option.group(2) == null ? "" : option.group(2);
      String words;
      if (IMPORT_OPTIONS.contains(name)) {
        words = (firstImport ? "the import option " : "") + label(name) + next;
        firstImport = false;
      } else {
        words = setting(name).map(found -> control(found, next)).orElse(option.group());
      }
      option.appendReplacement(result, Matcher.quoteReplacement(words));
    }
    return option
        .appendTail(result)
        .toString()
        .replace(". the import option", ". The import option");
  }

  private static Optional<Setting<?>> setting(String name) {
    return Methods.settings().stream().filter(known -> known.name().equals(name)).findAny();
  }

  /** The control, followed by the next word. That word starts with a space, or is empty. */
  private static String control(Setting<?> setting, String next) {
    String name = setting.name();
    String place = IN_SIGHT.contains(name) ? "" : " (under More…)";
    if (name.equals("packets")) {
      return label(name) + " = packets" + next;
    }
    if (!accepts(setting, next.strip())) {
      return label(name) + place + next;
    }
    return label(name) + " =" + next + (name.equals("average") ? " average" : "") + place;
  }

  private static boolean accepts(Setting<?> setting, String value) {
    try {
      setting.parse(value);
      return !value.isEmpty();
    } catch (RefusedException e) {
      return false;
    }
  }
}
