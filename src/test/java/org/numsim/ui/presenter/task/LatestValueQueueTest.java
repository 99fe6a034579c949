package org.numsim.ui.presenter.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatestValueQueueTest {
  @Test
  void aSlowReaderGetsOnlyTheNewestValue() {
    Queue<Runnable> events = new ArrayDeque<>();
    List<Integer> read = new ArrayList<>();
    LatestValueQueue<Integer> queue = new LatestValueQueue<>(events::add, read::add);
    IntStream.rangeClosed(1, 1000).forEach(queue::post);
    assertThat(events).hasSize(1);
    events.remove().run();
    queue.post(7);
    events.remove().run();
    assertThat(read).containsExactly(1000, 7);
  }
}
