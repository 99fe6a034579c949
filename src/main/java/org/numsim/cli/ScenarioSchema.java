package org.numsim.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.network.LawParameter;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport.Protocol;

/**
 * Completes the JSON Schema of the scenario file. The template has the fixed keys. The definitions
 * {@code settings}, {@code tcp} and {@code queue} are made here from their own declarations.
 */
final class ScenarioSchema {
  private ScenarioSchema() {}

  static String json(String template) throws IOException {
    JsonFactory factory = new JsonFactory();
    StringWriter text = new StringWriter();
    try (JsonParser in = factory.createParser(template);
        JsonGenerator out = factory.createGenerator(text).useDefaultPrettyPrinter()) {
      while (in.nextToken() != null) {
        if (in.hasToken(JsonToken.END_OBJECT) && "definitions".equals(in.currentName())) {
          write(out, "settings", settings());
          write(out, "tcp", law(Protocol.values(), LawParameter::of));
          write(out, "queue", law(Discipline.values(), LawParameter::of));
        }
        out.copyCurrentEvent(in);
      }
    }
    return text + "\n";
  }

  private static Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    for (Setting<?> setting : Methods.settings()) {
      Map<String, Object> schema = new LinkedHashMap<>(values(setting));
      schema.put("description", setting.help());
      settings.put(setting.name(), schema);
    }
    return Map.of("type", "object", "properties", settings, "additionalProperties", false);
  }

  private static Map<String, ?> values(Setting<?> setting) {
    SettingRange range = SettingRange.of(setting.expects());
    if (setting.isFlag()) {
      return Map.of("type", "boolean");
    }
    if (range.bounds().isEmpty()) {
      return range.words().isEmpty() ? defined("text", Map.of()) : Map.of("enum", range.words());
    }
    boolean time = setting.expects().startsWith("a time");
    Map<String, ?> number = defined(time ? "roundOrTime" : "number", range.bounds());
    return range.words().isEmpty()
        ? number
        : Map.of("anyOf", List.of(Map.of("enum", range.words()), number));
  }

  /** A name, or a map whose kind decides which parameters it may have. */
  private static <E extends Enum<E>> Map<String, Object> law(
      E[] kinds, Function<E, List<LawParameter>> parameters) {
    List<Object> forms = new ArrayList<>();
    forms.add(Map.of("enum", Arrays.stream(kinds).map(ScenarioSchema::name).toList()));
    for (E kind : kinds) {
      Map<String, Object> keys = new LinkedHashMap<>(Map.of("kind", Map.of("const", name(kind))));
      parameters.apply(kind).forEach(parameter -> keys.put(parameter.name(), values(parameter)));
      forms.add(
          Map.of(
              "type",
              "object",
              "required",
              List.of("kind"),
              "properties",
              keys,
              "additionalProperties",
              false));
    }
    return Map.of("anyOf", forms);
  }

  private static Map<String, ?> values(LawParameter parameter) {
    return switch (parameter.range()) {
      case POSITIVE -> defined("positive", Map.of());
      case ABOVE_ONE -> defined("number", Map.of("exclusiveMinimum", 1));
      case FRACTION -> defined("positive", Map.of("exclusiveMaximum", 1));
      case PROBABILITY -> defined("positive", Map.of("maximum", 1));
      case PACKETS -> defined("packets", Map.of());
      case TIME -> defined("time", Map.of("type", "string"));
      case FLAG -> Map.of("type", "boolean");
      case SPACING -> Map.of("enum", List.of("random", "floyd", "wait"));
    };
  }

  /** One of the template's definitions, with further limits. */
  private static Map<String, ?> defined(String name, Map<String, ?> limits) {
    Map<String, Object> schema = new LinkedHashMap<>(limits);
    schema.put("allOf", List.of(Map.of("$ref", "#/definitions/" + name)));
    return schema;
  }

  private static String name(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static void write(JsonGenerator out, String name, Object value) throws IOException {
    out.writeFieldName(name);
    write(out, value);
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      // Sorted, so that every build writes the same file.
      for (Map.Entry<?, ?> entry : new TreeMap<Object, Object>(map).entrySet()) {
        write(out, entry.getKey().toString(), entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }
}
