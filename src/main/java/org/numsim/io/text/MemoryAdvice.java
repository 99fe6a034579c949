package org.numsim.io.text;

import org.apiguardian.api.API;

/** What to tell a user whose Java has too little memory. */
@API(status = API.Status.INTERNAL)
public final class MemoryAdvice {
  private static final double GIGABYTE = 1 << 30;

  private MemoryAdvice() {}

  /** The command that starts numsim with four times as much memory as it has now. */
  public static String command() {
    long wanted = Math.max(2, Math.round(4 * (Runtime.getRuntime().maxMemory() / GIGABYTE)));
    return "java -Xmx" + wanted + "g -jar numsim.jar";
  }

  /** That command in a sentence. */
  public static String sentence() {
    return "Give Java more, as in '" + command() + "'.";
  }
}
