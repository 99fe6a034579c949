package org.numsim.agents;

import java.util.function.IntFunction;
import org.apiguardian.api.API;

/**
 * What every agent calculated in one round. It is immutable, and it is made only when somebody asks
 * for it, so a run that nobody follows does not pay for it.
 */
@API(status = API.Status.INTERNAL)
public record Workings(IntFunction<Calculation> links, IntFunction<Calculation> flows) {
  /** These workings with more lines after each link's. */
  public Workings andForLinks(IntFunction<Calculation> more) {
    return new Workings(both(links, more), flows);
  }

  /** These workings with more lines after each flow's. */
  public Workings andForFlows(IntFunction<Calculation> more) {
    return new Workings(links, both(flows, more));
  }

  private static IntFunction<Calculation> both(
      IntFunction<Calculation> first, IntFunction<Calculation> second) {
    return number ->
        sheet -> {
          first.apply(number).writeTo(sheet);
          second.apply(number).writeTo(sheet);
        };
  }
}
