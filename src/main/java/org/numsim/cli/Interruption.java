package org.numsim.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;

/** Lets a run hear Ctrl-C, and holds the process open until it has written what there is. */
final class Interruption {
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();
  private static volatile boolean requested;
  private static volatile boolean listening;

  private Interruption() {}

  /** Runs the process's one command, and exits with its status. */
  static void around(IntSupplier command) {
    Runtime.getRuntime().addShutdownHook(new Thread(Interruption::hold));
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
  static void listen() {
    listening = true;
  }

  /** Whether the user has asked to stop. */
  static boolean requested() {
    return requested;
  }
}
