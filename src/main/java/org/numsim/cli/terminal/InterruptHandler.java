package org.numsim.cli.terminal;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import org.apiguardian.api.API;

/**
 * Handles Ctrl-C: it asks the run to stop, and keeps the process alive until the results so far are
 * written.
 */
@API(status = API.Status.INTERNAL)
public final class InterruptHandler {
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();
  private static volatile boolean requested;
  private static volatile boolean listening;

  private InterruptHandler() {}

  /** Runs the process's one command, and exits with its status. */
  public static void runAndExit(IntSupplier command) {
    Runtime.getRuntime().addShutdownHook(new Thread(InterruptHandler::waitForCommand));
    try {
      STATUS.complete(command.getAsInt());
    } finally {
      STATUS.complete(ExitStatus.BUG);
    }
    System.exit(STATUS.join());
  }

  private static void waitForCommand() {
    if (listening && !STATUS.isDone()) {
      requested = true;
      Runtime.getRuntime().halt(STATUS.join());
    }
  }

  /** After this call, Ctrl-C asks runs to stop. Before it, Ctrl-C ends the process at once. */
  public static void listen() {
    listening = true;
  }

  /** Whether the user has asked to stop. */
  public static boolean requested() {
    return requested;
  }
}
