package org.numsim.experiments;

import java.util.List;
import org.numsim.io.Scenarios;
import org.numsim.method.Common;
import org.numsim.method.CustomRules;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.network.Link;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Scenario;
import org.numsim.network.Spelling;

/** What a sweep varies: a link's capacity, or any numeric setting that the method reads. */
record SweepParameter(String name, Scenario scenario, Settings settings) {
  private static final String CAPACITY = "capacity:";

  /** One run's inputs, and the number that the chart plots it at. */
  record SweepInput(String text, double value, Scenario scenario, Settings settings) {}

  /** Whether the parameter changes the optimum, and not only how a run reaches it. */
  boolean changesProblem() {
    return name.startsWith(CAPACITY) || name.equals(Common.ALPHA.name());
  }

  boolean isPaths() {
    return name.equals(Common.PATHS.name());
  }

  String axisTitle() {
    return name.startsWith(CAPACITY)
        ? "Capacity of " + linkId() + (scenario.mbps() ? " (Mbps)" : "")
        : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  SweepInput at(String text) {
    if (name.startsWith(CAPACITY)) {
      double capacity = Scenarios.rate(text, scenario);
      if (!(capacity >= 0)) {
        throw new RefusedException("a capacity must be 0 or more, not '" + text + "'.");
      }
      Scenario resized = scenario.withNetwork(scenario.network().withCapacity(link(), capacity));
      return new SweepInput(text, capacity, resized, settings);
    }
    if (CustomRules.FORMULAS.contains(setting())
        || !(setting().parse(text) instanceof Number value)) {
      throw new RefusedException(name + " is not a number, so it cannot be swept. Try compare.");
    }
    boolean any = isPaths() && value.intValue() == Route.Among.ANY;
    double plotted = any ? Double.POSITIVE_INFINITY : value.doubleValue();
    return new SweepInput(text, plotted, scenario, settings.with(name, text));
  }

  private String linkId() {
    return name.substring(CAPACITY.length());
  }

  private int link() {
    int link = scenario.network().topology().linkNumber(linkId());
    if (link < 0) {
      List<String> ids = scenario.network().links().stream().map(Link::id).toList();
      throw new RefusedException(
          "--vary names link '%s', which does not exist.%s"
              .formatted(linkId(), Spelling.didYouMean(linkId(), ids)));
    }
    return link;
  }

  private Setting<?> setting() {
    for (Setting<?> setting : Methods.settingsOf(settings.method())) {
      if (setting.name().equals(name)) {
        return setting;
      }
    }
    List<String> own =
        settings.method().settings().stream()
            .filter(setting -> !CustomRules.FORMULAS.contains(setting))
            .map(Setting::name)
            .toList();
    throw new RefusedException(
        "'%s' cannot be varied under %s. Vary alpha, paths, capacity:LINK%s."
            .formatted(
                name,
                settings.method().name(),
                own.isEmpty() ? "" : ", " + String.join(", ", own)));
  }
}
