package org.numsim.method;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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

  /** Every method, the default first. */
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

  /** The choice among them. */
  public static final Setting<Method> METHOD =
      Setting.choice(
          "method",
          "One of " + String.join(", ", names()) + " (default " + DEFAULT.name() + ").",
          ALL,
          Method::name);

  private Methods() {}

  /** The methods' names, in order. */
  public static List<String> names() {
    return ALL.stream().map(Method::name).toList();
  }

  /** Every setting there is. */
  public static Set<Setting<?>> settings() {
    Set<Setting<?>> all = new LinkedHashSet<>();
    ALL.forEach(method -> all.addAll(settingsOf(method)));
    return all;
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
