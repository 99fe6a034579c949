package org.numsim.agents;

import java.util.SortedMap;

/** What each link had heard from its flows when it last acted. Immutable. */
@FunctionalInterface
interface HeardReports {
  /** The reports, by the numbers of the paths that they came along. O(paths). */
  SortedMap<Integer, Report> at(int link);
}
