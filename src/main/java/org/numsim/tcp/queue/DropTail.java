package org.numsim.tcp.queue;

import java.util.List;
import org.apiguardian.api.API;

/** Marks nothing, so its only signals are delay and overflow. */
@API(status = API.Status.INTERNAL)
public record DropTail() implements QueueLaw {
  @Override
  public double marks(QueueState now) {
    return 0;
  }

  @Override
  public List<RestState> rests(double buffer) {
    return List.of(new RestState(buffer, 0, 0));
  }
}
