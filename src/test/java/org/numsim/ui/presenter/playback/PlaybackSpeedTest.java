package org.numsim.ui.presenter.playback;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlaybackSpeedTest {
  @Test
  void thirtyRoundsTakeLongEnoughToWatchAndTcpStartsInRealTime() {
    double seconds = 0;
    for (int round = 0; round < 30; round++) {
      seconds += 1 / PlaybackSpeed.NORMAL.rate(round, false);
    }
    assertThat(seconds).isBetween(4.0, 10.0);
    assertThat(PlaybackSpeed.NORMAL.rate(5, true)).isEqualTo(1);
    assertThat(PlaybackSpeed.TOP.shifted(1)).isEqualTo(PlaybackSpeed.TOP);
  }
}
