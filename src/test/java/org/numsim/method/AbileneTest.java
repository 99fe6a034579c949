package org.numsim.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.simulation.Result;
import org.numsim.simulation.Status;

/** Every method with no options on a real backbone: 11 cities, 10 Gbps links, all pairs. */
class AbileneTest {
  private static final String CABLES =
      "NYC-CHI NYC-WAS CHI-IND WAS-ATL SEA-SNV SEA-DEN SNV-LAX SNV-DEN LAX-HOU DEN-KSC KSC-HOU"
          + " KSC-IND HOU-ATL ATL-IND";

  private static Network abilene() {
    List<Link> links = new ArrayList<>();
    for (String cable : List.of(CABLES.split(" "))) {
      Link link = new Link(cable, cable.substring(0, 3), cable.substring(4), 10_000);
      links.addAll(List.of(link, link.reversed()));
    }
    List<String> cities = List.of(CABLES.split("[ -]")).stream().distinct().toList();
    List<Flow> flows = new ArrayList<>();
    for (String from : cities) {
      cities.stream()
          .filter(to -> !to.equals(from))
          .forEach(to -> flows.add(Flow.between(from + to, from, to)));
    }
    return Network.of(links, flows);
  }

  @ParameterizedTest
  @MethodSource("org.numsim.method.Networks#methods")
  void convergesOrSaysHowFarItGot(String method) {
    Result result = Networks.simulate(abilene(), method).run();
    if (method.equals("primal")) {
      assertThat(result.last().certificate().error()).isLessThan(0.02);
      assertThat(result.advice()).contains("has settled at the optimum of a penalised problem");
    } else {
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
    }
  }

  @Test
  void multipliersMaximiseThroughput() {
    // A flow earns 1 a unit on one link at least, and each of the 28 links has a one-hop flow.
    Result result = Networks.simulate(abilene().withAlpha(0), "multipliers").run();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().certificate().utility()).isBetween(279_999.0, 280_001.0);
  }
}
