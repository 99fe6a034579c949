package org.numsim.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * The values of one protocol's or queue's parameters: those that were stated, and defaults for the
 * others. Immutable.
 */
@API(status = API.Status.INTERNAL)
public record LawValues(List<LawParameter> parameters, Map<String, Object> known) {
  /** These values, with a default for one parameter unless it has a value already. */
  public LawValues orElse(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(known);
    more.putIfAbsent(name, value);
    return new LawValues(parameters, Collections.unmodifiableMap(more));
  }

  /** Whether the parameter was stated, or has been given a default by {@link #orElse}. */
  public boolean has(String name) {
    return known.containsKey(name);
  }

  /** A number, or a time in seconds. */
  public double number(String name) {
    return (Double) value(name);
  }

  public boolean flag(String name) {
    return (Boolean) value(name);
  }

  public String word(String name) {
    return (String) value(name);
  }

  private Object value(String name) {
    Object value = known.get(name);
    if (value != null) {
      return value;
    }
    return parameters.stream()
        .filter(parameter -> parameter.name().equals(name))
        .map(LawParameter::standard)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("no value for " + name));
  }

  /** Every parameter with its value, in the usual order. */
  public Map<String, Object> all() {
    Map<String, Object> all = new LinkedHashMap<>();
    parameters.forEach(parameter -> all.put(parameter.name(), value(parameter.name())));
    return Collections.unmodifiableMap(all);
  }

  /** As in "{kind: codel, target: 5 ms}", which a scenario can state. */
  public String text(Enum<?> kind) {
    String name = kind.name().toLowerCase(Locale.ROOT);
    return parameters.isEmpty()
        ? name
        : parameters.stream()
            .map(parameter -> parameter.name() + ": " + parameter.text(value(parameter.name())))
            .collect(Collectors.joining(", ", "{kind: " + name + ", ", "}"));
  }
}
