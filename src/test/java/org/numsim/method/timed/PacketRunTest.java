package org.numsim.method.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.settings;
import static org.numsim.simulation.Runs.values;
import static org.numsim.simulation.Runs.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.numsim.chart.Chart;
import org.numsim.chart.RunCharts;
import org.numsim.chart.Series;
import org.numsim.method.Quantity;
import org.numsim.network.Event;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.report.ResultJson;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Status;

/** Packets in the run loop: means, verdicts, changes and outputs. */
class PacketRunTest {
  private static final String PACKETS = "method tcp packets true ";

  private static final Scenario PAIR =
      yaml(
          """
          links: [{id: L, capacity: 12 Mbps, buffer: 80, queue: {kind: red, min_th: 10, max_th: 60}}]
          flows:
            - {id: near, path: [L], tcp: reno, rtt: 40 ms}
            - {id: far, path: [L], tcp: reno, rtt: 120 ms}
          """);

  @Test
  void theResultHoldsMeansAndSaysHowFarTheyAreFromThePrediction() throws IOException {
    Result result = run(PAIR, PACKETS + "duration 200");
    StringWriter text = new StringWriter();
    new ResultJson(result, 0, false, more -> {}).write(text);
    JsonNode json = new ObjectMapper().readTree(text.toString());
    double sent = json.at("/flows/0/rate").asDouble() + json.at("/flows/1/rate").asDouble();
    double worst = 0;
    for (JsonNode flow : json.get("flows")) {
      double ratio = flow.get("rate").asDouble() / flow.get("predictedRate").asDouble();
      worst = Math.max(worst, Math.abs(ratio - 1));
      assertThat(flow.get("goodput").asDouble()).isLessThan(flow.get("rate").asDouble());
    }

    assertThat(result.status()).isEqualTo(Status.OSCILLATING);
    assertThat(result.advice())
        .contains("time averages over the last 100 s", "% of its prediction");
    assertThat(json.get("model").asText()).isEqualTo("packets");
    assertThat(json.get("predictionError").asDouble()).isEqualTo(worst, within(1e-12));
    assertThat(worst).isLessThan(0.15);
    // What is sent either leaves the link or is dropped, apart from one buffer of packets.
    assertThat(json.at("/links/0/load").asDouble())
        .isCloseTo(sent * (1 - json.at("/links/0/dropProbability").asDouble()), within(0.01));
    assertThat(json.at("/links/0/markProbability").asDouble()).isZero();
    assertThat(json.at("/links/0/queueParameters/min_th").asDouble()).isEqualTo(10);
    assertThat(json.at("/links/0/queueParameters/max_p").asDouble()).isBetween(0.003, 1.0);
    assertThat(json.at("/flows/0/protocolParameters/beta").asDouble()).isEqualTo(0.5);
  }

  @Test
  void packetsConvergeOnlyIfTheCertificateHoldsForTheirMeans() {
    Result loose = run(PAIR, PACKETS + "duration 200 tolerance 0.5");
    Result tight = run(PAIR, PACKETS + "duration 200 tolerance 1e-3");

    assertThat(loose.status()).isEqualTo(Status.CONVERGED);
    assertThat(loose.last().certificate().within(0.5)).isTrue();
    assertThat(loose.last().time()).isEqualTo(200);
    assertThat(tight.status()).isEqualTo(Status.OSCILLATING);
    assertThat(tight.last().rates()).containsExactly(loose.last().rates());
  }

  @Test
  void theSeedFixesTheRun() {
    double[] first = run(PAIR, PACKETS + "duration 20 seed 3").last().rates();

    assertThat(run(PAIR, PACKETS + "duration 20 seed 3").last().rates()).isEqualTo(first);
    assertThat(run(PAIR, PACKETS + "duration 20 seed 4").last().rates()).isNotEqualTo(first);
  }

  @Test
  void meansCoverTheLastHalfOfTheTimeSinceTheLastChange() {
    Result result = run(PAIR.withEvents(List.of(new Event(80, "L", 6))), PACKETS + "duration 100");

    assertThat(result.advice()).contains("the last 10 s");
    assertThat(result.last().loads()[0]).isBetween(5.4, 6.001);
  }

  @Test
  void anEditKeepsWindowsAndARefusedOneChangesNothing() {
    Simulation edited = new Simulation(PAIR, settings(PACKETS + "duration 20"));
    edited.run();
    double window = edited.snapshot().values(Quantity.WINDOW).orElseThrow()[1];
    Scenario onlyFar = PAIR.withNetwork(PAIR.network().withFlows(List.of(PAIR.network().flow(1))));

    assertThatThrownBy(() -> edited.change(PAIR, settings(PACKETS + "protocol kelly"), "kelly"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("Leave out --packets");
    assertThatThrownBy(() -> edited.change(PAIR, settings("method tcp"), "fluid"))
        .isInstanceOf(RefusedException.class);
    edited.change(onlyFar, settings(PACKETS + "duration 30"), "remove");
    edited.change(onlyFar, settings(PACKETS + "duration 120"), "longer");

    assertThat(edited.snapshot().values(Quantity.WINDOW).orElseThrow()).containsExactly(window);
    assertThat(edited.run().last().rates()[0]).isCloseTo(12, withinPercentage(20));
  }

  @Test
  void bbrIsSimulatedWithNoPrediction() {
    Result result = run(PAIR, PACKETS + "protocol bbr queue droptail duration 40");

    assertThat(result.last().optimum()).isNull();
    assertThat(result.status()).isNotEqualTo(Status.CONVERGED);
    assertThat(result.advice()).contains("no prediction", "maximises no utility");
    assertThat(Arrays.stream(values(result, Quantity.GOODPUT)).sum()).isBetween(11.0, 12.01);
  }

  @Test
  void theWindowChartHasADotAtEachPeakOfTheSawtooth() {
    Scenario one =
        yaml(
            "{links: [{id: L, capacity: 1000, buffer: 100, queue: droptail}], flows: [{path: [L], tcp: reno, rtt: 100 ms}]}");
    Result result = run(one, PACKETS + "duration 100");

    Series dots =
        RunCharts.plot(result, result.trace(), Chart.WINDOWS).series().stream()
            .filter(series -> series.style() == Series.Style.POINTS && series.y().length > 0)
            .findFirst()
            .orElseThrow();

    assertThat(result.advice()).contains("The mean rate is").doesNotContain("furthest");
    // The path holds 100 packets and the buffer 100 more.
    assertThat(dots.y()[dots.y().length - 1]).isCloseTo(200, within(5.0));
  }

  @Test
  void aRunOfBillionsOfPacketsSaysSoBeforeItStarts() {
    Scenario fast =
        yaml("{links: [{id: L, capacity: 120 Gbps}], flows: [{path: [L], tcp: cubic, rtt: 1 ms}]}");

    // That link sends ten million packets in a second.
    assertThat(new Simulation(fast, settings(PACKETS + "duration 300")).costWarning())
        .hasValueSatisfying(warning -> assertThat(warning).contains("about 3 billion packets"));
    assertThat(new Simulation(PAIR, settings(PACKETS + "duration 300")).costWarning()).isEmpty();
  }
}
