package org.numsim.tcp;

import java.util.List;

/** Marks nothing, so its only signals are delay and overflow. */
record DropTail() implements QueueLaw {
  @Override
  public double marks(double memory) {
    return 0;
  }

  @Override
  public double drift(double memory, double queue, double excess) {
    return 0;
  }

  @Override
  public List<Rest> rests(double buffer) {
    return List.of(new Rest(buffer, 0, 0));
  }
}
