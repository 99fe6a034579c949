package org.numsim.method;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.method.central.BregmanFlowMethod;
import org.numsim.method.central.DoubleSmoothingMethod;
import org.numsim.method.central.MultipliersMethod;
import org.numsim.method.central.NewtonMethod;
import org.numsim.method.distributed.BackpressureMethod;
import org.numsim.method.distributed.CustomMethod;
import org.numsim.method.distributed.DriftPlusPenaltyMethod;
import org.numsim.method.distributed.FastGradientMethod;
import org.numsim.method.distributed.GradientMethod;
import org.numsim.method.distributed.PrimalMethod;
import org.numsim.method.distributed.ScaledMethod;
import org.numsim.network.RefusedException;
import org.numsim.network.Spelling;

/**
 * The catalogue. One line here puts a method, with its settings, in every command and the window.
 */
public final class Methods {
  /** The method that runs unless another is chosen. */
  @API(status = API.Status.INTERNAL)
  public static final Method DEFAULT = ScaledMethod.ADAPTIVE;

  /** The method to try when the default fails. It also converges with linear utilities. */
  @API(status = API.Status.INTERNAL)
  public static final Method FALLBACK = new MultipliersMethod();

  /** The method to try when capacities are random. Its averages have no bias in the loads. */
  @API(status = API.Status.INTERNAL)
  public static final Method QUEUES = new DriftPlusPenaltyMethod();

  /** The method that simulates the protocols that a scenario's flows name. */
  @API(status = API.Status.INTERNAL)
  public static final Method PROTOCOLS = new TcpMethod();

  /** The method that follows the user's own formulas. */
  @API(status = API.Status.INTERNAL)
  public static final Method CUSTOM = new CustomMethod();

  /** Every built-in method, the default first. */
  public static final List<Method> ALL =
      List.of(
          DEFAULT,
          ScaledMethod.SCALED,
          new GradientMethod(),
          QUEUES,
          new BackpressureMethod(),
          FastGradientMethod.TSENG,
          FastGradientMethod.FISTA,
          new DoubleSmoothingMethod(),
          FALLBACK,
          new NewtonMethod(),
          new BregmanFlowMethod(),
          new PrimalMethod(),
          CUSTOM,
          PROTOCOLS);

  /** The choice among them and those of any plug-ins. */
  public static final Setting<Method> METHOD =
      new Setting<>("method", choice(ALL).help(), choice(ALL).expects(), Methods::named);

  private static final String PLUGIN_HINT = " If it comes from a plug-in, add --plugin FILE.";

  private static volatile List<Method> available = ALL;

  private Methods() {}

  /** The built-in methods, and then those of the plug-ins. */
  @API(status = API.Status.INTERNAL)
  public static List<Method> available() {
    return available;
  }

  /** Sets the plug-ins' methods for the whole process, in place of any earlier ones. */
  @API(status = API.Status.INTERNAL)
  public static void setPlugins(List<Method> plugins) {
    available = Stream.concat(ALL.stream(), plugins.stream()).toList();
  }

  /** A setting's help. That of {@link #METHOD} also lists the plug-ins' methods. */
  @API(status = API.Status.INTERNAL)
  public static String help(Setting<?> setting) {
    return (setting.equals(METHOD) ? choice(available) : setting).help();
  }

  private static Setting<Method> choice(List<Method> methods) {
    String names = String.join(", ", methods.stream().map(Method::name).toList());
    return Setting.choice(
        "method", "One of " + names + " (default " + DEFAULT.name() + ").", methods, Method::name);
  }

  private static Optional<Method> named(String name) {
    return available.stream().filter(method -> method.name().equalsIgnoreCase(name)).findFirst();
  }

  /** The setting of this name. It refuses an unknown name, and a value that is out of range. */
  static Setting<?> checked(String name, String text) {
    if (name.equals(METHOD.name()) && named(text).isEmpty()) {
      throw new RefusedException(choice(available).refusal(text).getMessage() + PLUGIN_HINT);
    }
    Setting<?> setting = setting(name);
    setting.parse(text);
    return setting;
  }

  /** The built-in methods' names, in order. */
  public static List<String> names() {
    return ALL.stream().map(Method::name).toList();
  }

  /** Every setting there is. */
  public static Set<Setting<?>> settings() {
    // Several plug-ins may have a setting of the same name.
    Map<String, Setting<?>> all = new LinkedHashMap<>();
    for (Method method : available) {
      settingsOf(method).forEach(setting -> all.putIfAbsent(setting.name(), setting));
    }
    return new LinkedHashSet<>(all.values());
  }

  /** The settings that have an effect on a run of this method. */
  public static Set<Setting<?>> settingsOf(Method method) {
    Set<Setting<?>> read = new LinkedHashSet<>(List.of(METHOD));
    read.addAll(Common.SOLVING);
    read.addAll(Common.RUNNING);
    if (method.inSeconds()) {
      Common.IN_ROUNDS_ONLY.forEach(read::remove);
    }
    if (method.reportsAverages()) {
      read.remove(Common.AVERAGE);
    }
    read.addAll(method.settings());
    return read;
  }

  static Setting<?> setting(String name) {
    for (Setting<?> setting : settings()) {
      if (setting.name().equals(name)) {
        return setting;
      }
    }
    List<String> known = settings().stream().map(Setting::name).toList();
    throw new RefusedException(
        "there is no setting '" + name + "'." + Spelling.didYouMean(name, known));
  }
}
