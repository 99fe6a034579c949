package org.numsim.cli.terminal;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import org.apiguardian.api.API;

/** Lets a run hear Ctrl-C, and holds the process open until it has written what there is. */
@API(status = API.Status.INTERNAL)
public final class InterruptHandler {
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();
  private static volatile boolean requested;
  private static volatile boolean listening;

  private InterruptHandler() {}

  /** Runs the process's one command, and exits with its status. */
  public static void around(IntSupplier command) {
    Runtime.getRuntime().addShutdownHook(new Thread(InterruptHandler::hold));
    try {
      STATUS.complete(command.getAsInt());
    } finally {
      STATUS.complete(ExitStatus.BUG);
    }
    System.exit(STATUS.join());
  }

  private static void hold() {
    if (listening && !STATUS.isDone()) {
      requested = true;
      Runtime.getRuntime().halt(STATUS.join());
    }
  }

  /** From now on Ctrl-C asks runs to stop; until now it ended the process at once. */
  public static void listen() {
    listening = true;
  }

  /** Whether the user has asked to stop. */
  public static boolean requested() {
    return requested;
  }
}
