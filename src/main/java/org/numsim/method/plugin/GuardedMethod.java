package org.numsim.method.plugin;

import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.method.Quantity;
import org.numsim.method.Setting;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.network.Network;

/**
 * Stands between numsim and a plug-in's whole method, so that its exceptions and impossible states
 * are reported as its own. Proxies do this for every method that the interfaces have or will get.
 */
final class GuardedMethod {
  private static final Set<Class<?>> NEVER_NULL =
      Set.of(String.class, List.class, Map.class, Optional.class, Dynamics.Term.class);

  private final PluginOrigin origin;
  private final Method method;
  private final List<Setting<?>> settings;

  private GuardedMethod(PluginOrigin origin, Method method) {
    this.origin = origin;
    this.method = method;
    settings =
        origin.call(
            "settings()", () -> method.settings().stream().<Setting<?>>map(this::guarded).toList());
  }

  static Method of(PluginOrigin origin, Method method) {
    if (origin.call("inSeconds()", method::inSeconds)) {
      throw origin.fault("runs in seconds, but a plug-in's method must run in rounds.");
    }
    GuardedMethod guard = new GuardedMethod(origin, method);
    return guard.proxy(
        Method.class,
        method,
        Map.of("settings", arguments -> guard.settings, "start", guard::start));
  }

  /** What a proxy answers in place of the plug-in. */
  private interface Replacement {
    Object answer(Object[] arguments);
  }

  private <T> T proxy(Class<T> type, T target, Map<String, Replacement> replaced) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, called, arguments) -> {
              String name = called.getName();
              Replacement replacement = replaced.get(name);
              if (replacement != null) {
                return replacement.answer(arguments);
              }
              if (name.equals("equals")) {
                return self == arguments[0];
              }
              Optional<Object> answer =
                  origin.call(
                      name + "()", () -> Optional.ofNullable(called.invoke(target, arguments)));
              if (answer.isEmpty() && NEVER_NULL.contains(called.getReturnType())) {
                throw origin.fault("returned null from " + name + "().");
              }
              return answer.orElse(null);
            }));
  }

  private <T> Setting<T> guarded(Setting<T> setting) {
    if (Methods.settings().contains(setting)) {
      return setting;
    }
    return new Setting<>(
        Objects.requireNonNull(setting.name(), "a setting has no name"),
        Objects.requireNonNull(setting.help(), "a setting has no help"),
        Objects.requireNonNull(setting.expects(), "a setting has no range"),
        text -> origin.call("the parser of " + setting.name(), () -> parsed(setting, text)));
  }

  /** A parser such as {@code Double.valueOf} rejects text by throwing. */
  private static <T> Optional<T> parsed(Setting<T> setting, String text) {
    try {
      return setting.parser().apply(text);
    } catch (IllegalArgumentException outOfRange) {
      return Optional.empty();
    }
  }

  private Dynamics start(Object[] arguments) {
    Setup setup = (Setup) arguments[0];
    Dynamics dynamics = origin.call("start()", () -> method.start(setup));
    Replacement state = none -> checked(origin.call("state()", dynamics::state), setup.network());
    return proxy(Dynamics.class, dynamics, Map.of("state", state));
  }

  /** A copy, so that the plug-in may go on writing to its arrays. */
  private State checked(State given, Network network) {
    State state = origin.call("state()", () -> copy(given));
    check("rate", state.rates(), "flow", network.flowCount(), network::flowId);
    check("price", state.prices(), "link", network.linkCount(), l -> network.links().get(l).id());
    if (network.multipath() && state.split() == null) {
      throw origin.fault("says that it chooses paths, but its state has no split.");
    }
    return state;
  }

  private static State copy(State state) {
    Map<Quantity, double[]> extras = new HashMap<>();
    state.extras().forEach((quantity, values) -> extras.put(quantity, values.clone()));
    return new State(state.rates().clone(), state.prices().clone(), extras, state.split());
  }

  private void check(
      String what, double[] values, String owner, int count, IntFunction<String> id) {
    if (values.length != count) {
      throw origin.fault(
          "returned %d %ss for %d %ss.".formatted(values.length, what, count, owner));
    }
    for (int k = 0; k < count; k++) {
      if (!(values[k] >= 0)) {
        throw origin.fault(
            "returned %s as the %s of %s %s. A %s must be a number, 0 or more."
                .formatted(PluginOrigin.shown(values[k]), what, owner, id.apply(k), what));
      }
    }
  }
}
