package org.numsim.method;

import org.numsim.agents.Signalling;
import org.numsim.network.Progress;
import org.numsim.optimum.Solver;
import org.numsim.tcp.Overrides;

/** What the common settings mean: their defaults, and the objects that are built from them. */
final class SettingValues {
  private static final long DEFAULT_MAX_ROUNDS = 100_000;

  private SettingValues() {}

  static Method method(Settings given) {
    return given.find(Methods.METHOD).orElse(Methods.DEFAULT);
  }

  static Average average(Settings given) {
    return given
        .find(Common.AVERAGE)
        .filter(kind -> !method(given).inSeconds() && !method(given).reportsAverages())
        .orElse(Average.NONE);
  }

  static double tolerance(Settings given) {
    return given.find(Common.TOLERANCE).orElse(Solver.DEFAULT_TOLERANCE);
  }

  static long lastRound(Settings given) {
    return given
        .find(Common.ROUNDS)
        .or(() -> given.find(Common.MAX_ROUNDS))
        .orElse(DEFAULT_MAX_ROUNDS);
  }

  static Signalling signalling(Settings given) {
    long seed = given.find(Common.SEED).orElse(1L);
    if (!method(given).settings().containsAll(Common.SIGNALLING)) {
      return new Signalling(0, 0, 1, 0, seed);
    }
    return new Signalling(
        given.find(Common.DELAY).orElse(0L).intValue(),
        given.find(Common.LOSS).orElse(0.0),
        given.find(Common.UPDATE_PROBABILITY).orElse(1.0),
        given.find(Common.NOISE).orElse(0.0),
        seed);
  }

  static Overrides overrides(Settings given) {
    return new Overrides(
        given.find(Common.PROTOCOL).orElse(null), given.find(Common.QUEUE).orElse(null));
  }

  static Solver solver(Settings given, double tolerance, Progress progress) {
    int processors = Runtime.getRuntime().availableProcessors();
    return new Solver(
        tolerance, given.find(Common.THREADS).map(Long::intValue).orElse(processors), progress);
  }
}
