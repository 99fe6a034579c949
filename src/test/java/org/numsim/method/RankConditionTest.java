package org.numsim.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.numsim.method.RankCondition.Prices;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.optimum.Certifier;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Solver;

class RankConditionTest {
  private static Optional<RankCondition> of(Network network) {
    return RankCondition.of(network, new Solver(1e-9).solve(network));
  }

  private static Network over(double first, double second, Flow... flows) {
    return Networks.twoLinks(first, second).withFlows(List.of(flows));
  }

  @Test
  void holdsOnThePapersExample() {
    RankCondition found = of(Networks.threeFlows()).orElseThrow();
    assertThat(found).isEqualTo(new RankCondition(3, 3, 2, 2, Prices.UNIQUE));
    assertThat(found.describe()).contains("rank 2 on the 2 full links", "unique", "geometrically");
  }

  @Test
  void twinBottlenecksCanTradePrice() {
    RankCondition found = of(over(2, 2, Flow.over("f", "a", "b"))).orElseThrow();
    assertThat(found).isEqualTo(new RankCondition(2, 1, 2, 1, Prices.NOT_UNIQUE));
    assertThat(found.describe()).contains("other link prices", "O(1/t)");
  }

  @Test
  void onlyFullLinksCount() {
    assertThat(of(over(2, 3, Flow.over("f", "a", "b"))))
        .contains(new RankCondition(2, 1, 1, 1, Prices.UNIQUE));
  }

  @Test
  void aFlowHeldAtItsBoundPinsNoPrice() {
    Network network =
        over(3, 2, Flow.over("f", "a", "b"), Flow.over("fixed", "a").withBounds(1, 1));
    assertThat(of(network)).contains(new RankCondition(2, 1, 2, 1, Prices.NOT_UNIQUE));
  }

  @Test
  void failingTheConditionDoesNotProveManyPrices() {
    // Three full links on two flows. These prices leave the third unpriced.
    Network network =
        Network.of(
            List.of(new Link("a", 1), new Link("b", 1), new Link("c", 2)),
            List.of(Flow.over("p", "a", "c"), Flow.over("q", "b", "c")));
    double[] rates = {1, 1};
    double[] prices = {1, 1, 0};
    Optimum optimum =
        new Optimum(rates, prices, new Certifier(network).certify(rates, prices), 0, "exact", null);
    assertThat(RankCondition.of(network, optimum))
        .contains(new RankCondition(3, 2, 3, 2, Prices.UNDECIDED));
  }

  @Test
  void isSilentWhereItDoesNotApplyOrWouldBeSlow() {
    assertThat(of(Networks.threeFlows().withAlpha(0))).isEmpty();
    assertThat(of(Networks.oneLink(1, Flow.over("f", "a").withBounds(2, 3)))).isEmpty();
    assertThat(of(Networks.random(1, 500, 1500))).isEmpty();
  }

  @Property(seed = "4", tries = 40)
  void agreesWithTheSingularValues(@ForAll long seed) {
    Network network = Networks.random(seed, 12, 10);
    double[][] routing = new double[12][10];
    for (int flow = 0; flow < 10; flow++) {
      for (int link : network.routes().path(flow)) {
        routing[link][flow] = 1;
      }
    }
    int rank = new SingularValueDecomposition(MatrixUtils.createRealMatrix(routing)).getRank();
    assertThat(of(network).orElseThrow().rank()).isEqualTo(rank);
  }
}
