package org.numsim.io.text;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What to tell a user whose Java has too little memory. */
@API(status = API.Status.INTERNAL)
public final class MemoryAdvice {
  private static final double GIGABYTE = 1 << 30;

  private MemoryAdvice() {}

  /** How to get four times the present memory, or as much as the machine can spare. */
  public static String sentence() {
    return sentence(
        Runtime.getRuntime().maxMemory() / GIGABYTE,
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize()
            / GIGABYTE,
        System.getProperty("numsim.optionsVariable"));
  }

  /**
   * The advice for a heap and a machine of these gigabytes.
   *
   * @param variable the environment variable from which the launcher takes Java's options; null
   *     without a launcher
   */
  static String sentence(double heap, double machine, @Nullable String variable) {
    long wanted = Math.min(Math.max(2, Math.round(4 * heap)), (long) (0.9 * machine));
    if (wanted < 1.3 * heap) {
      return "Java already has most of this machine's memory, so use a larger machine.";
    }
    return variable == null
        ? "Give Java more, as in 'java -Xmx" + wanted + "g -jar numsim.jar'."
        : "Give Java more: set the environment variable " + variable + " to -Xmx" + wanted + "g.";
  }
}
