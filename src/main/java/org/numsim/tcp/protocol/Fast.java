package org.numsim.tcp.protocol;

import java.util.Map;
import org.apiguardian.api.API;
import org.numsim.network.AlphaFair;
import org.numsim.network.LawParameter;
import org.numsim.network.LawValues;
import org.numsim.network.Transport.Protocol;
import org.numsim.network.Utility;

/**
 * FAST: the source wants {@code backlog} packets to wait in queues, and has x · q waiting. In each
 * round trip it changes its window by a part of the difference.
 *
 * @param gain that part, γ. Feedback is a round trip late, so 1 is the edge of stability
 */
@API(status = API.Status.INTERNAL)
public record Fast(double backlog, double gain) implements SourceLaw {
  /** With the default gain. */
  public Fast(double backlog) {
    this(backlog, new LawValues(LawParameter.of(Protocol.FAST), Map.of()).number("gamma"));
  }

  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    return gain * (backlog - rate * price) / roundTrip;
  }

  @Override
  public boolean delayBased() {
    return true;
  }

  @Override
  public Utility utility(double roundTrip, double unit) {
    return new AlphaFair(backlog / unit, 1);
  }

  @Override
  public double reaction(double rate, double roundTrip) {
    return gain * rate / (roundTrip * roundTrip);
  }
}
