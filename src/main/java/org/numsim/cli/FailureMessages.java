package org.numsim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.numsim.cli.terminal.ExitStatus;
import org.numsim.io.InputException;
import org.numsim.io.text.MemoryAdvice;
import org.numsim.network.RefusedException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Turns each kind of failure into a message and an exit status. Only a bug in numsim prints a stack
 * trace.
 */
final class FailureMessages implements IParameterExceptionHandler, IExecutionExceptionHandler {
  // These are not lambdas, which would keep picocli's main class out of the class-data archive.

  @Override
  public int handleExecutionException(Exception e, CommandLine command, ParseResult parsed) {
    return explain(e, command.getErr());
  }

  @Override
  public int handleParseException(ParameterException e, String[] args) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println(
        e.getCause() instanceof RefusedException cause ? cause.getMessage() : e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  static int explain(Exception e, PrintWriter err) {
    if (e instanceof InputException
        || e instanceof RefusedException
        || e instanceof UncheckedIOException) {
      err.println(e.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (e instanceof CancellationException) {
      err.println("Cancelled.");
      return ExitStatus.NOT_CONVERGED;
    }
    err.println("numsim has a bug. Please report it, with the command and this stack trace:");
    e.printStackTrace(err);
    return ExitStatus.BUG;
  }

  static int lostOutput(IOException e, PrintWriter err) {
    err.println("standard output: cannot write: " + e.getMessage() + ". The output is incomplete.");
    return ExitStatus.BAD_INPUT;
  }

  static int outOfMemory(PrintWriter err) {
    long heap = Runtime.getRuntime().maxMemory();
    err.println(
        "Out of memory: this needs more than the " + (heap >> 20) + " MB that Java may use.");
    err.println(MemoryAdvice.sentence());
    return ExitStatus.BAD_INPUT;
  }
}
