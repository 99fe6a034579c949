package org.numsim.optimum.search;

import org.apiguardian.api.API;

/** A way to find prices whose answers nearly meet the optimality conditions. */
@API(status = API.Status.INTERNAL)
public interface PriceSearch {
  /** Goes on until every link's residual is within {@code aim}; false if it stalls first. */
  boolean reach(double aim);

  /** The present price of every link. */
  double[] prices();

  /** The flows' answers to those prices. */
  double[] rates();

  /** The rounds taken so far. */
  int rounds();

  /** What results call it. */
  String name();
}
