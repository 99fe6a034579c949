package org.numsim.tcp.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.numsim.network.AlphaFair;
import org.numsim.network.Utility;

class SourceLawTest {
  private static final List<SourceLaw> LAWS =
      List.of(
          new Reno(),
          new Fast(30),
          new Vegas(new Fast(30)),
          new Kelly(8, 2),
          new Reno(3, 0.8),
          new Dctcp(0.1, false));

  @Property(tries = 200, seed = "41")
  void aWindowRestsWhereThePriceIsTheMarginalUtility(
      @ForAll @DoubleRange(min = 10, max = 1e5) double rate,
      @ForAll @DoubleRange(min = 0.01, max = 1) double roundTrip) {
    for (SourceLaw law : LAWS) {
      double price = law.utility(roundTrip, 80).marginal(rate / 80);
      double window = rate * roundTrip;
      double nudge = 1e-5 * price;
      double cheaper = law.growth(window, rate, roundTrip, price - nudge);

      assertThat(law.growth(window, rate, roundTrip, price)).isCloseTo(0, within(1e-9));
      assertThat(cheaper / roundTrip / nudge)
          .isCloseTo(law.reaction(rate, roundTrip), withinPercentage(0.01));
    }
  }

  @Test
  void renoAndVegasAddOnePacketARoundTripToAFreePath() {
    assertThat(new Reno().growth(50, 500, 0.1, 0)).isEqualTo(10);
    assertThat(new Vegas(new Fast(100)).growth(50, 500, 0.1, 0)).isCloseTo(10, within(0.01));
    assertThat(new Vegas(new Fast(100)).growth(50, 500, 0.1, 1)).isCloseTo(-10, within(0.01));
  }

  @Test
  void aLatecomersUtilityAddsItsHiddenDelayToTheMarginal() {
    Utility late = new LatecomerUtility(new AlphaFair(50, 1), 0.02);

    assertThat(late.marginal(1000)).isCloseTo(0.07, within(1e-15));
    assertThat(late.demand(0.07)).isCloseTo(1000, within(1e-9));
    assertThat(late.demand(0.02)).isInfinite();
    assertThat(late.gain(1000, 2000)).isCloseTo(50 * Math.log(2) + 20, within(1e-12));
  }
}
