package org.numsim.tcp.packet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numsim.io.Scenarios;
import org.numsim.network.Network;
import org.numsim.network.Scenario;

/**
 * The means of three seeds against ns-3.37. The file ns3.tsv has its mean, least and greatest over
 * five seeds, measured over the last half of each scenario beside that file.
 */
class Ns3AgreementTest {
  private static final int SEEDS = 3;

  /** Here CUBIC's window is so small that its Reno-friendly region, which ns-3 lacks, matters. */
  private static final String RENO_FRIENDLY_CASE = "bbr-cubic-shallow";

  record Ns3Figure(String scenario, String id, String metric, double least, double greatest) {
    static List<Ns3Figure> all() {
      return resource("ns3.tsv")
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(
              row ->
                  new Ns3Figure(
                      row[0],
                      row[2],
                      row[3],
                      Double.parseDouble(row[5]),
                      Double.parseDouble(row[6])))
          .toList();
    }

    double margin(double value) {
      return switch (metric) {
        case "utilisation" -> 0.05;
        case "queue_pkts" -> Math.max(0.15 * value, 3);
        default -> 0.1 * value;
      };
    }

    double meanOf(List<PacketMeans> runs, Scenario stated) {
      return runs.stream().mapToDouble(run -> in(run, stated)).average().orElseThrow();
    }

    /** The same figure from one of our runs. The copies of a flow with a count are averaged. */
    double in(PacketMeans run, Scenario stated) {
      Network network = stated.network();
      int link = network.links().stream().map(each -> each.id()).toList().indexOf(id);
      return switch (metric) {
        case "utilisation" -> run.utilisation(link);
        case "queue_pkts" -> run.queue(link);
        default ->
            IntStream.range(0, network.flowCount())
                    .filter(flow -> network.flowId(flow).matches(id + "(-\\d+)?"))
                    .mapToDouble(
                        flow ->
                            metric.equals("sent_mbps")
                                ? run.rate(flow)
                                : run.perSecond(PacketCounters::delivered, flow))
                    .average()
                    .orElseThrow()
                * stated.packetBytes()
                * 8e-6;
      };
    }
  }

  static Stream<String> scenarios() {
    return Ns3Figure.all().stream().map(Ns3Figure::scenario).distinct();
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void meansAreWithinTheWidenedRangeOfNs3(String name) {
    String yaml = resource(name + ".yaml");
    Scenario scenario =
        Scenarios.parse(name + ".yaml", name.equals(RENO_FRIENDLY_CASE) ? asInNs3(yaml) : yaml);
    List<PacketMeans> runs = runs(scenario);

    SoftAssertions softly = new SoftAssertions();
    for (Ns3Figure figure : Ns3Figure.all()) {
      if (figure.scenario().equals(name)) {
        softly
            .assertThat(figure.meanOf(runs, scenario))
            .as("%s", figure)
            .isBetween(
                figure.least() - figure.margin(figure.least()),
                figure.greatest() + figure.margin(figure.greatest()));
      }
    }
    softly.assertAll();
  }

  @Test
  void theRenoFriendlyRegionGivesCubicMoreThanNs3Does() {
    Scenario scenario = Scenarios.parse("rfc.yaml", resource(RENO_FRIENDLY_CASE + ".yaml"));
    Ns3Figure cubic =
        Ns3Figure.all().stream()
            .filter(figure -> figure.scenario().equals(RENO_FRIENDLY_CASE))
            .filter(figure -> figure.id().equals("cubic") && figure.metric().equals("sent_mbps"))
            .findFirst()
            .orElseThrow();

    assertThat(cubic.meanOf(runs(scenario), scenario)).isGreaterThan(cubic.greatest());
  }

  private static String asInNs3(String yaml) {
    return yaml.replace("tcp: cubic", "tcp: {kind: cubic, reno_friendly: false}");
  }

  private static List<PacketMeans> runs(Scenario scenario) {
    double seconds = Double.parseDouble(scenario.settings().get("duration"));
    return LongStream.rangeClosed(1, SEEDS)
        .mapToObj(seed -> PacketMeans.of(scenario, seconds, seed))
        .toList();
  }

  private static String resource(String name) {
    try (InputStream in = Ns3AgreementTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
