package org.numsim.method.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.numsim.agents.Pricing;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.LinkRule;
import org.numsim.method.Method;
import org.numsim.method.Setting;
import org.numsim.method.Setup;
import org.numsim.method.distributed.PricingRun;

/** The method in which every link follows a plug-in's rule. */
final class LinkRuleMethod implements Method {
  private final PluginOrigin origin;
  private final LinkRule rule;
  private final String name;
  private final Map<String, Double> defaults;
  private final List<Setting<Double>> own = new ArrayList<>();

  LinkRuleMethod(PluginOrigin origin, LinkRule rule) {
    this.origin = origin;
    this.rule = rule;
    name = origin.call("name()", rule::name);
    defaults = origin.call("defaults()", () -> new TreeMap<>(Map.copyOf(rule.defaults())));
    defaults.forEach((key, value) -> own.add(setting(key, value)));
  }

  private Setting<Double> setting(String key, double fallback) {
    String shown = PluginOrigin.shown(fallback);
    Setting<Double> setting =
        key.equals(Common.STEP.name())
            ? Common.STEP
            : Setting.number(
                key, "For %s (default %s).".formatted(name, shown), "a number", any -> true);
    if (setting.parser().apply(String.valueOf(fallback)).isEmpty()) {
      throw origin.fault(
          "gives '%s' the default %s, but it must be %s.".formatted(key, shown, setting.expects()));
    }
    return setting;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String summary() {
    return "Links follow the rule in " + origin.file() + ".";
  }

  @Override
  public boolean choosesPaths() {
    return true;
  }

  @Override
  public boolean seesDraws() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return Common.withSignalling(own.toArray(Setting<?>[]::new));
  }

  @Override
  public Dynamics start(Setup setup) {
    Map<String, Double> values = new TreeMap<>(defaults);
    for (Setting<Double> setting : own) {
      setup.settings().find(setting).ifPresent(value -> values.put(setting.name(), value));
    }
    Map<String, Double> fixed = Collections.unmodifiableMap(values);
    double[] first = setup.pricesOr(() -> new double[setup.network().linkCount()]);
    return new PricingRun(
        setup,
        link -> {
          Pricing pricing = origin.call("start()", () -> rule.start(first[link], fixed));
          return new GuardedPricing(origin, setup.network().links().get(link).id(), pricing);
        },
        fixed);
  }
}
