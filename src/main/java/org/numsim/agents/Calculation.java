package org.numsim.agents;

import org.apiguardian.api.API;

/** A copy of the terms of one update, which can be written out at any later time. */
@API(status = API.Status.INTERNAL)
@FunctionalInterface
public interface Calculation {
  void writeTo(Worksheet sheet);
}
