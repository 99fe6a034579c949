package org.numsim.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private final Timeline timeline =
      new Timeline(
          new Scenario(
                  "changing",
                  Network.of(
                      List.of(new Link("L", 12)),
                      List.of(
                          Flow.over("stays", "L"), Flow.over("visits", "L").withLifetime(10, 20))))
              .withEvents(List.of(new Event(40, "L", 6), new Event(30, "L", 0))));

  @Test
  void aChangeHoldsFromItsOwnMoment() {
    assertThat(timeline.at(9).active(1)).isFalse();
    assertThat(timeline.at(10).active(1)).isTrue();
    assertThat(timeline.at(20).active(1)).isFalse();
    assertThat(timeline.at(30).active(0)).isFalse();
    assertThat(timeline.at(40).active(0)).isTrue();
    assertThat(timeline.at(40).capacity(0)).isEqualTo(6);
  }

  @Test
  void listsItsChangesInOrder() {
    assertThat(timeline.nextChange(10)).isEqualTo(20);
    assertThat(timeline.nextChange(40)).isInfinite();
    assertThat(timeline.describe(10, 40)).isEqualTo("visits stops, L fails, L returns at 6");
  }
}
