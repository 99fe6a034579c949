package org.numsim.method;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.agents.Signalling;
import org.numsim.network.Progress;
import org.numsim.optimum.Solver;
import org.numsim.tcp.Overrides;

/**
 * How to run: the settings that were given, each checked when it is set. Immutable. {@code
 * SettingValues} has their defaults and what is built from them.
 */
public final class Settings {
  /** Nothing given, so every default applies. */
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, String> given;

  /** Found when first asked for, because the run loop asks in every round. */
  private volatile @Nullable Method method;

  private Settings(Map<String, String> given) {
    this.given = Collections.unmodifiableMap(given);
  }

  /** The settings that a scenario stores, or any others by name. */
  public static Settings of(Map<String, String> named) {
    Settings settings = DEFAULTS;
    for (Map.Entry<String, String> entry : named.entrySet()) {
      settings = settings.with(entry.getKey(), entry.getValue());
    }
    return settings;
  }

  /**
   * These settings and one more, as in {@code with("step", "1/363")}. A rule chooses the method
   * {@code custom}, if none is chosen yet.
   *
   * @throws org.numsim.network.RefusedException if the name is unknown or the value out of range
   */
  public Settings with(String name, Object value) {
    String text = value.toString().strip();
    Setting<?> setting = Methods.checked(name, text);
    Map<String, String> more = new LinkedHashMap<>(given);
    if (CustomRules.FORMULAS.contains(setting)) {
      more.putIfAbsent(Methods.METHOD.name(), Methods.CUSTOM.name());
    }
    more.put(name, text);
    return new Settings(more);
  }

  /** These settings with one back at its default. */
  public Settings without(String name) {
    Map<String, String> fewer = new LinkedHashMap<>(given);
    fewer.remove(name);
    return new Settings(fewer);
  }

  /**
   * These settings, with later ones taking priority. A change of method drops what was tuned for
   * the old one.
   */
  public Settings overriddenBy(Settings later) {
    Map<String, String> merged = new LinkedHashMap<>(given);
    if (!later.find(Methods.METHOD).orElse(method()).equals(method())) {
      method().settings().stream()
          .filter(setting -> !Common.SIGNALLING.contains(setting))
          .forEach(setting -> merged.remove(setting.name()));
    }
    merged.putAll(later.given);
    return new Settings(merged);
  }

  /** What was given, as a scenario stores it. */
  public Map<String, String> given() {
    return given;
  }

  /** The names of the given settings that mean nothing to the method. */
  public List<String> unused() {
    List<String> read =
        Methods.settingsOf(method()).stream()
            .filter(setting -> !method().ignores(setting, this))
            .map(Setting::name)
            .toList();
    return given.keySet().stream().filter(name -> !read.contains(name)).toList();
  }

  /** One setting's value, if it was given. It is parsed on each call. */
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable(given.get(setting.name())).map(setting::parse);
  }

  /** The method to run. */
  public Method method() {
    Method found = method;
    if (found == null) {
      found = SettingValues.method(this);
      method = found;
    }
    return found;
  }

  /** The rates to report. */
  public Average average() {
    return SettingValues.average(this);
  }

  /** What the certificate must reach. */
  public double tolerance() {
    return SettingValues.tolerance(this);
  }

  /** The round at which a run ends at the latest; the default counts from its last change. */
  public long lastRound() {
    return SettingValues.lastRound(this);
  }

  /** The delay, loss and noise of messages; none for a method that has no agents. */
  public Signalling signalling() {
    return SettingValues.signalling(this);
  }

  /** The protocol and the queue that were asked for. */
  public Overrides overrides() {
    return SettingValues.overrides(this);
  }

  /** A solver with the given number of threads. */
  public Solver solver(double tolerance, Progress progress) {
    return SettingValues.solver(this, tolerance, progress);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && given.equals(settings.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }

  @Override
  public String toString() {
    return given.toString();
  }
}
