package org.numsim.ui.presenter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlaybackSpeedTest {
  @Test
  void thirtyRoundsTakeLongEnoughToWatchAndTcpStartsInRealTime() {
    double seconds = 0;
    for (int round = 0; round < 30; round++) {
      seconds += 1 / Pace.NORMAL.rate(round, false);
    }
    assertThat(seconds).isBetween(4.0, 10.0);
    assertThat(Pace.NORMAL.rate(5, true)).isEqualTo(1);
    assertThat(Pace.TOP.shifted(1)).isEqualTo(Pace.TOP);
  }
}
