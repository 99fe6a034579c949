package org.numsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.DocExamples;
import org.numsim.io.InputException;
import org.numsim.io.Scenarios;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.network.LawParameter;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport.Protocol;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** The schema and the reader must take the same keys and the same values. */
class ScenarioSchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String LINKS = "links: [{id: L, from: A, to: B, capacity: 1}]\n";
  private static final String TOP = LINKS + "%s";
  private static final String LINK = "links: [{id: L, from: A, to: B, capacity: 1, %s}]";
  private static final String FLOW = LINKS + "flows: [{from: A, to: B, %s}]";
  private static final List<String> VALUES =
      List.of(
          "-1", "0", "0.5", "1", "1.5", "2", "100", "101", "2000", "2000000", "nonsense", "[1]");

  private static JsonNode document;
  private static Schema schema;

  @BeforeAll
  static void load() throws IOException {
    String template = Files.readString(Path.of("src/dist", SupportFiles.SCHEMA));
    document = JSON.readTree(ScenarioSchema.json(template));
    schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(document);
  }

  /** The reader lists its keys when it meets one that is like none of them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | {links: [{capacity: 1}], %s}",
        "/definitions/node | {links: [{capacity: 1}], nodes: [{%s}]}",
        "/definitions/link | {links: [{%s}]}",
        "/definitions/randomCapacity | {links: [{capacity: {%s}}]}",
        "/definitions/flow | {links: [{capacity: 1}], flows: [{%s}]}",
        "/definitions/event | {links: [{from: A, to: B, capacity: 1}], events: [{%s}]}",
        "/definitions/lesson | {links: [{from: A, to: B, capacity: 1}], lesson: {%s}}",
        "/definitions/question | {links: [{from: A, to: B, capacity: 1}], lesson: {questions: [{%s}]}}"
      })
  void hasExactlyTheReadersKeys(String definition, String scenario) {
    String refusal = refusal("# YAML\n" + scenario.formatted("zzzzzzzzzzzz: 1"));

    assertThat(refusal).contains("Its keys are ");
    assertThat(keys(definition))
        .containsExactlyInAnyOrder(refusal.replaceAll(".*Its keys are |\\.$", "").split(", "));
    assertThat(document.at(definition + "/additionalProperties").asBoolean(true)).isFalse();
  }

  @Test
  void everyBundledScenarioAndEveryExampleInTheManualIsValid() throws IOException {
    List<String> scenarios = new ArrayList<>();
    for (String name : Scenarios.bundled()) {
      scenarios.add(Files.readString(Path.of("topologies", name + ".yaml")));
    }
    int bundled = scenarios.size();
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      for (Path page : pages.filter(Files::isRegularFile).toList()) {
        DocExamples.blocks(page.toString(), "yaml").stream()
            .filter(example -> refusal(example).isEmpty())
            .forEach(scenarios::add);
      }
    }

    assertThat(bundled).isPositive().isLessThan(scenarios.size());
    assertThat(scenarios).allSatisfy(text -> assertThat(faults(text)).isEmpty());
  }

  @Test
  void agreesOnEverySettingAndItsRange() {
    List<String> entries = new ArrayList<>(List.of("stepp: 1"));
    for (Setting<?> setting : Methods.settings()) {
      List<String> values = new ArrayList<>(SettingRange.of(setting.expects()).words());
      // A schema cannot check a formula.
      values.addAll(setting.expects().equals("a formula") ? List.of("2 * step", "[1]") : VALUES);
      values.forEach(value -> entries.add(setting.name() + ": " + value));
    }

    assertThat(keys("/definitions/settings"))
        .containsExactlyInAnyOrderElementsOf(
            Methods.settings().stream().map(Setting::name).toList());
    assertAgreement(LINKS + "settings: {%s}", entries);
  }

  @Test
  void agreesOnTheSpellingsOfAProbability() {
    assertAgreement(
        "links: [{from: A, to: B, capacity: {values: [1, 2], probabilities: [0.75, %s]}}]",
        List.of("0.25", "1/4", "25%", "25", "-0.25", "often"));
  }

  @Test
  void agreesOnEveryProtocolAndQueue() {
    for (Protocol kind : Protocol.values()) {
      assertAgreement(FLOW, lawEntries("tcp", kind, LawParameter.of(kind)));
    }
    for (Discipline kind : Discipline.values()) {
      assertAgreement(LINK, lawEntries("queue", kind, LawParameter.of(kind)));
    }
  }

  @Test
  void agreesOnTheRangeOfEveryNumber() {
    assertAgreement(TOP, withValues("format alpha paths packet"));
    assertAgreement(LINK, withValues("delay cost buffer"));
    assertAgreement(FLOW, withValues("paths weight alpha min max start stop count backlog rtt"));
    assertAgreement("links: [{from: A, to: B, %s}]", withValues("capacity"));
    assertAgreement("links: [{from: A, to: B, capacity: {values: [1], %s}}]", withValues("hold"));
    assertAgreement(LINKS + "events: [{link: L, capacity: 0, %s}]", withValues("at"));
    assertAgreement(LINKS + "lesson: {questions: [{ask: q, answer: 1, %s}]}", withValues("within"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"10G", "10 Gb/s", "2.5Gbit/s", "1e9 bps", "2000 kbps", "1/4", "2.5e-1"})
  void bothTakeTheManualsSpellingsOfARate(String rate) {
    String scenario = "links: [{from: A, to: B, capacity: " + rate + "}]";

    assertThat(refusal(scenario)).isEmpty();
    assertThat(faults(scenario)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name: no links",
        "links: []",
        "links: [{from: A, to: B}]",
        "links: [{from: A, capacity: 1}]",
        "links: [{from: A, to: B, capacity: 10 MB/s}]",
        "links: [{from: A, to: B, capacity: 1, duplex: perhaps}]",
        "links: [{from: A, to: B, capacity: {hold: 2}}]",
        LINKS + "nodes: [{id: A, x: 1}]",
        LINKS + "flows: []",
        LINKS + "flows: [{paths: [L]}]",
        LINKS + "flows: [{path: [L], tcp: {alpha: 1}}]",
        LINKS + "events: [{at: 1, link: L}]",
        LINKS + "lesson: {questions: [{ask: why}]}",
        LINKS + "lesson: {questions: [{ask: why, answer: a, choices: [a]}]}"
      })
  void bothRefuse(String scenario) {
    assertThat(refusal(scenario)).isNotEmpty();
    assertThat(faults(scenario)).isNotEmpty();
  }

  private static List<String> withValues(String keys) {
    return Stream.of(keys.split(" "))
        .flatMap(key -> VALUES.stream().map(value -> key + ": " + value))
        .toList();
  }

  private static List<String> lawEntries(String key, Enum<?> kind, List<LawParameter> parameters) {
    String name = kind.name().toLowerCase(Locale.ROOT);
    List<String> given = new ArrayList<>(List.of("other: 1"));
    for (LawParameter parameter : parameters) {
      // The reader also takes 0 and 1 as truth values, which the schema does not suggest.
      boolean flag = parameter.range() == LawParameter.ValueRange.FLAG;
      given.addAll(flag ? List.of() : withValues(parameter.name()));
      Stream.of("true", "5 ms", "random", "floyd", "wait")
          .forEach(value -> given.add(parameter.name() + ": " + value));
    }
    return Stream.concat(
            Stream.of(key + ": " + name),
            given.stream().map(entry -> "%s: {kind: %s, %s}".formatted(key, name, entry)))
        .toList();
  }

  private static void assertAgreement(String scenario, List<String> entries) {
    assertThat(entries.stream().map(scenario::formatted)).anyMatch(text -> faults(text).isEmpty());
    List<String> differences = new ArrayList<>();
    for (String entry : entries) {
      String refusal = refusal(scenario.formatted(entry));
      List<?> faults = faults(scenario.formatted(entry));
      if (refusal.isEmpty() != faults.isEmpty()) {
        differences.add(entry + ": the reader says '" + refusal + "', and the schema " + faults);
      }
    }
    assertThat(differences).isEmpty();
  }

  private static List<String> keys(String definition) {
    return document.at(definition + "/properties").propertyStream().map(e -> e.getKey()).toList();
  }

  private static String refusal(String yaml) {
    try {
      Scenarios.parse("test.yaml", yaml);
      return "";
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  /** Reads YAML 1.2, as editors do. */
  private static List<?> faults(String yaml) {
    Load load = new Load(LoadSettings.builder().setSchema(new CoreSchema()).build());
    return schema.validate(JSON.<JsonNode>valueToTree(load.loadFromString(yaml)));
  }
}
