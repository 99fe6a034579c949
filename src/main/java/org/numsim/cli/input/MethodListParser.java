package org.numsim.cli.input;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.experiments.Comparison.Contender;
import org.numsim.method.Common;
import org.numsim.method.CustomRules;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;

/** Reads {@code --methods}: a list of method names, each with optional settings after colons. */
@API(status = API.Status.INTERNAL)
public final class MethodListParser {
  private MethodListParser() {}

  /**
   * A method's own settings override the options given for all methods, which override the
   * scenario's settings.
   */
  public static List<Contender> parse(String typed, Scenario scenario, Settings common) {
    List<String> items = items(typed);
    // Only a rule chooses a method here, and whoever gives one wants to see it compared.
    if (common.find(Methods.METHOD).isPresent()
        && items.stream().noneMatch(item -> own(item).method().equals(common.method()))) {
      items.add(common.method().name());
    }
    boolean stepForOthers =
        items.stream()
            .map(item -> own(item).method())
            .anyMatch(m -> !m.scalesItsStep() && m.settings().contains(Common.STEP));
    List<Contender> contenders = new ArrayList<>();
    for (String item : items) {
      Settings own = own(item);
      Method method = own.method();
      Settings shared = common.with(Methods.METHOD.name(), method.name());
      for (Setting<?> rule : CustomRules.FORMULAS) {
        shared = method.settings().contains(rule) ? shared : shared.without(rule.name());
      }
      // A step size meant for the papers' methods would be far too small as a factor near 1.
      if (stepForOthers && method.scalesItsStep()) {
        shared = shared.without(Common.STEP.name());
      }
      String extras = item.contains(":") ? item.substring(item.indexOf(':')).replace(':', ' ') : "";
      contenders.add(
          new Contender(
              method.label() + extras,
              Settings.of(scenario.settings()).overriddenBy(shared).overriddenBy(own)));
    }
    return contenders;
  }

  /** Splits at commas, except those inside a formula's brackets. */
  private static List<String> items(String typed) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at < typed.length(); at++) {
      char next = typed.charAt(at);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (next == ',' && depth <= 0) {
        items.add(typed.substring(start, at).strip());
        start = at + 1;
      }
    }
    items.add(typed.substring(start).strip());
    return items;
  }

  private static Settings own(String item) {
    String[] parts = item.split(":", -1);
    Settings settings = Settings.DEFAULTS.with(Methods.METHOD.name(), parts[0]);
    for (int k = 1; k < parts.length; k++) {
      String[] pair = parts[k].split("=", 2);
      if (pair.length < 2) {
        throw new RefusedException("'" + item + "' should look like gradient:step=1/363.");
      }
      settings = settings.with(pair[0], pair[1]);
    }
    return settings;
  }
}
