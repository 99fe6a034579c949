package org.numsim.network;

/**
 * A link takes a new capacity; 0 is a failure.
 *
 * @param at in rounds, or in seconds for the TCP models
 */
public record Event(double at, String link, double capacity) {
  /** Rejects negative times and capacities. */
  public Event {
    if (!(at >= 0 && Double.isFinite(at) && capacity >= 0 && Double.isFinite(capacity))) {
      throw new IllegalArgumentException(
          "the event on link '" + link + "' needs a time and a capacity of 0 or more.");
    }
  }
}
