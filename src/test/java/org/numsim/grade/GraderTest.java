package org.numsim.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.io.Scenarios;
import org.numsim.method.Settings;
import org.numsim.network.RefusedException;

class GraderTest {
  private static final String THREE =
      """
      links: [{id: L1, capacity: 10}, {id: L2, capacity: 8}, {id: L3, capacity: 8}]
      flows:
        - {id: x1, path: [L2, L1], weight: 1}
        - {id: x2, path: [L2, L1, L3], weight: 2}
        - {id: x3, path: [L1, L3], weight: 3}
      """;
  private static final String LINE =
      """
      links: [{id: A, capacity: 6}, {id: B, capacity: 6}]
      flows: [{id: long, path: [A, B]}, {id: a, path: [A]}, {id: b, path: [B]}]
      """;
  private static final String DIAMOND =
      """
      links:
        - {id: U1, from: S, to: U, capacity: 10}
        - {id: U2, from: U, to: T, capacity: 10}
        - {id: V1, from: S, to: V, capacity: 20}
        - {id: V2, from: V, to: T, capacity: 20}
      flows: [{id: p, from: S, to: T, paths: %s}, {id: q, path: [V1, V2]}]
      """;

  private static Map<String, String> values(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String item : text.isEmpty() ? new String[0] : text.split(" ")) {
      values.put(item.split("=", -1)[0], item.split("=", -1)[1].replace('~', ' '));
    }
    return values;
  }

  private static Grade grade(String scenario, String rates, String prices) {
    return Grader.of(Scenarios.parse("test.yaml", scenario), Settings.DEFAULTS)
        .grade(new Answer(values(rates), values(prices)), Grader.DEFAULT_WITHIN);
  }

  private static void right(String scenario, String rates, String prices) {
    assertThat(grade(scenario, rates, prices)).isEqualTo(Grade.RIGHT);
  }

  private static void wrong(String scenario, String rates, String prices, String... parts) {
    Grade grade = grade(scenario, rates, prices);
    assertThat(grade.correct()).isFalse();
    assertThat(String.join(" ", grade.findings())).contains(parts).endsWith(".");
  }

  private static String oneLink(String flows) {
    return "links: [{id: L, capacity: 10}]\nflows: " + flows.replace("}", ", path: [L]}");
  }

  @Test
  void takesRatesPricesOrBoth() {
    right(THREE, "x1=2 x2=16/5 x3=4,8", "");
    right(THREE, "", "L1=1/2 L2=0 L3=0.125");
    right(THREE, "x1=2.019 x2=3.169 x3=4.84", "L1=0.504 L2=0.001 L3=0.124");
    right(THREE, "x2=3.2", "L3=1/8");
    wrong(THREE, "x1=2.021 x2=3.2 x3=4.8", "", "Flow x1 should send less.");
    wrong(THREE, "", "L1=0.5 L2=0 L3=0.127", "The price of link L3 is too high.");
  }

  @Test
  void namesTheConditionThatIsBroken() {
    wrong(THREE, "x1=3 x2=3.2 x3=4.8", "", "Link L1 is overloaded: it gets 11 from flows x1, x2");
    wrong(THREE, "x1=1 x2=3.2 x3=4.8", "", "Flow x1 could send more at no cost to anybody");
    wrong(THREE, "x1=2 x2=4 x3=4", "", "higher if flow x3 sent more and flow x2 sent less");
    wrong(THREE, "x1=2 x2=3.2 x3=4.8", "L1=0.4 L2=0.1 L3=0.125", "Link L2 has a price of 0.1");
    wrong(THREE, "x1=2 x2=3.2 x3=4.8", "L1=0.25 L2=0 L3=0.375", "flow x1 would buy more than 2.");
    wrong(THREE, "x1=2 x2=3.2 x3=4.8", "L1=0.5 L2=0 L3=1", "flow x3 would buy less than 4.8.");
    wrong(THREE, "", "L1=0.4 L2=0 L3=0.225", "more than link L1 can carry");
    wrong(THREE, "", "L1=1 L2=0 L3=0", "Link L1 has a price, although");
    wrong(THREE, "", "L2=0.1", "do not fill link L2");
  }

  @Test
  void theRightPricesDoNotRevealTheRates() {
    Grade grade = grade(THREE, "x1=1 x2=1 x3=1", "L1=0.5 L2=0 L3=0.125");

    assertThat(String.join(" ", grade.findings()))
        .contains("The prices are right")
        .doesNotContain("3.2", "4.8");
  }

  @Test
  void aLightFlowMustBeRightToo() {
    String light = oneLink("[{id: a, weight: 999999}, {id: b}]");
    right(light, "a=10 b=1e-5", "");
    wrong(light, "a=10 b=1.05e-5", "", "Flow b should send less.");
    wrong(light, "a=10 b=0", "", "Flow b should send more.");
  }

  @Test
  void readsRootsAndUnits() {
    right("alpha: 2\n" + LINE, "long=6/(1+sqrt(2)) a=3.515 b=12-6*sqrt(2)", "");
    String mbps = oneLink("[{id: a}, {id: b, weight: 2}]").replace("10", "10 Mbps");
    right(mbps, "a=10/3~Mbps b=6667kbps", "L=0.3");
    wrong(mbps, "a=3.33~Gbps b=6.67", "", "overloaded", "10 Mbps");
  }

  @ParameterizedTest
  @CsvSource({
    "two, 'two' is not a number",
    "'', missing for flow x1",
    "-2, never negative",
    "2~Mbps, has a unit",
    "1/0, not a number",
    "#DIV/0!, not a number",
    "-, not a number",
    "2*x, not a plain number",
    "1~1/2, not a number",
    "2024-01-02, looks like a date",
    "2-Jan, looks like a date"
  })
  void namesAValueThatCannotBeUsed(String text, String finding) {
    wrong(THREE, "x1=" + text + " x2=3.2 x3=4.8", "", "x1", finding);
  }

  @Test
  void anyOptimalPricesAreRight() {
    String series =
        "links: [{id: A, capacity: 4}, {id: B, capacity: 4}]\nflows: [{id: f, path: [A, B]}]";
    right(series, "f=4", "A=0.25 B=0");
    right(series, "", "A=0.01 B=0.24");
    right(series, "", "B=0.2");
    wrong(series, "", "B=0.26", "B is too high");
    wrong(series, "", "A=0.01 B=0.25", "would not fill");
    wrong(series, "", "A=0.5 B=-0.25", "never negative");
  }

  @Test
  void aFlowAtABoundLeavesThePriceFree() {
    String capped = oneLink("[{id: a, max: 4}, {id: b, max: 6}]");
    right(capped, "a=4 b=6", "L=0");
    right(capped, "", "L=1/6");
    wrong(capped, "", "L=0.18", "would not fill");
    wrong(capped, "a=5 b=5", "", "Flow a sends 5, which is above its maximum rate of 4.");
    String floored = oneLink("[{id: a, min: 8}, {id: b}]");
    right(floored, "a=8 b=2", "L=0.5");
    wrong(floored, "a=5 b=5", "L=0.2", "below its minimum rate of 8");
  }

  @Test
  void anyOptimumOfALinearProgramIsRight() {
    String tied = "alpha: 0\n" + oneLink("[{id: a}, {id: b}]");
    right(tied, "a=10 b=0", "L=1");
    right(tied, "a=1/3 b=9.7", "");
    wrong(tied, "a=5 b=4.5", "", "could send more");
    wrong(tied, "a=5 b=5.5", "", "overloaded");
    right("alpha: 0\n" + LINE, "long=0 a=6 b=6", "A=1 B=1");
    wrong("alpha: 0\n" + LINE, "long=2 a=4 b=4", "", "flow long sent less");
    // This loses only 0.05% of the utility.
    wrong(tied.replace("id: b", "id: b, weight: 1.001"), "a=5 b=5", "", "flow b sent more");
  }

  @Test
  void maxMinHasRatesButNoPrices() {
    String fair = "alpha: max-min\n" + LINE;
    right(fair, "long=3 a=3 b=3", "");
    wrong(fair, "long=2 a=4 b=4", "", "Flow long has no bottleneck");
    assertThatThrownBy(() -> grade(fair, "", "A=1 B=1"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("no prices");
  }

  @ParameterizedTest
  @CsvSource({"2", "any", "'[[U1, U2], [V1, V2]]'"})
  void severalPathsPoolTheirCapacity(String paths) {
    String pooled = DIAMOND.formatted(paths);
    right(pooled, "p=15 q=15", "U1=1/15 U2=0 V1=0.02 V2=7/150");
    wrong(pooled, "p=10 q=20", "", "flow p sent more");
    wrong(pooled, "p=15 q=10", "", "could send more");
    wrong(pooled, "p=16 q=16", "", "however the traffic is split", "32");
    wrong(pooled, "p=15 q=15", "U1=0.1 U2=0 V1=1/15 V2=0", "U1", "the same price");
    wrong(pooled, "", "U1=0.05 U2=0 V1=1/15 V2=0", "cheapest path of flow p costs 0.05");
    right("alpha: 0\n" + pooled, "p=27 q=3", "U1=0 U2=1 V1=1 V2=0");
    wrong("alpha: 0\n" + pooled, "p=5 q=25", "", "overloaded");
  }

  @Test
  void takesFormulas() {
    // 1 / (1 + a) = 2 / (1 + b), with a + b = 10.
    String shifted = "utility: log(1 + x)\n" + oneLink("[{id: a}, {id: b, weight: 2}]");
    right(shifted, "a=3 b=7", "L=1/4");
    wrong(shifted, "a=10/3 b=20/3", "", "flow b sent more");
    String sated = "utility: 4 * x - x^2\n" + oneLink("[{id: a}]");
    right(sated, "a=2", "L=0");
    wrong(sated, "a=10", "", "should send less");
    String kinked = oneLink("[{id: a, utility: 'min(2 * x, 5 + x / 2)'}, {id: b, alpha: 0}]");
    right(kinked, "a=10/3 b=20/3", "L=1");
    wrong(kinked, "a=4 b=6", "", "flow a sent less");
  }

  @Test
  void eitherInelasticFlowMayGetTheLink() {
    String calls =
        "utility: 1 / (1 + exp(5 - x))\n" + oneLink("[{id: a}, {id: b}]").replace("10", "7");
    right(calls, "a=7 b=0", "");
    right(calls, "a=0 b=7", "");
    wrong(calls, "a=3.5 b=3.5", "", "sent more");
    assertThatThrownBy(() -> grade(calls, "", "L=0.1")).hasMessageContaining("not concave");
  }

  @Test
  void aFlowThatHasNotStartedSendsNothing() {
    String later = oneLink("[{id: a, start: 50}, {id: b}]");
    right(later, "a=0 b=10", "L=0.1");
    wrong(later, "a=5 b=5", "", "Flow a is not running");
  }

  @Test
  void refusesWhatHasNoAnswer() {
    assertThatThrownBy(() -> grade(oneLink("[{id: a, min: 11}]"), "a=10", ""))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("no right answer");
    assertThatThrownBy(() -> grade(THREE, "x4=1", "")).hasMessageContaining("no flow 'x4'");
  }

  @Property(tries = 2000, seed = "16")
  void anyTextGetsAGrade(
      @ForAll
          @StringLength(max = 6)
          @Chars({'1', '0', '.', ',', '/', '-', '(', ')', '^', 'e', 'x', '%', ' ', '='})
          String text) {
    assertThat(Grader.number(text, Math.PI, 0).findings()).hasSize(1);
  }

  @Test
  void checksOneNumber() {
    assertThat(Grader.number("1/3", 0.333, 0.01)).isEqualTo(Grade.RIGHT);
    assertThat(Grader.number("0.3", 0.333, 0.01).findings()).containsExactly("0.3 is too low.");
  }
}
