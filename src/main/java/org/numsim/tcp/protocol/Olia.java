package org.numsim.tcp.protocol;

import org.apiguardian.api.API;

/**
 * The opportunistic linked increases algorithm (draft-khalili-mptcp-congestion-control-05). With X
 * the total rate, an acknowledgement adds (w/T²)/X² + a/w to its subflow's window. The term a moves
 * window from the largest subflows to those on the best paths.
 */
@API(status = API.Status.INTERNAL)
public record Olia() implements Coupling {
  @Override
  public double increase(SubflowStates all, int subflow) {
    double share = all.share(subflow);
    return share * share;
  }

  /**
   * The draft's a jumps when another path becomes the best, so a fluid would never rest. Here it
   * fades out as the path with the largest window becomes as good as the best one.
   */
  @Override
  public double shift(SubflowStates all, int subflow) {
    double best = bestQuality(all);
    double ofLargest = quality(all, largest(all));
    double behind = ofLargest < best ? 1 - ofLargest / best : 0;
    return behind * behind * fullShift(all, subflow);
  }

  /** The term a as the draft gives it. Its sum over the subflows is 0. */
  public static double fullShift(SubflowStates all, int subflow) {
    double best = bestQuality(all);
    double largest = all.window(largest(all));
    int giving = 0;
    int taking = 0;
    for (int other = 0; other < all.count(); other++) {
      if (all.window(other) == largest) {
        giving++;
      } else if (quality(all, other) == best) {
        taking++;
      }
    }
    if (all.window(subflow) == largest) {
      return taking > 0 ? -1.0 / (all.count() * giving) : 0;
    }
    return quality(all, subflow) == best ? 1.0 / (all.count() * taking) : 0;
  }

  /** It is proportional to the square of the rate that Reno would get on the path. */
  private static double quality(SubflowStates all, int subflow) {
    return all.lossInterval(subflow) / (all.roundTrip(subflow) * all.roundTrip(subflow));
  }

  private static double bestQuality(SubflowStates all) {
    double best = 0;
    for (int subflow = 0; subflow < all.count(); subflow++) {
      best = Math.max(best, quality(all, subflow));
    }
    return best;
  }

  private static int largest(SubflowStates all) {
    int largest = 0;
    for (int subflow = 1; subflow < all.count(); subflow++) {
      largest = all.window(subflow) > all.window(largest) ? subflow : largest;
    }
    return largest;
  }
}
