package org.numsim.method.plugin;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ServiceConfigurationError;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Figures;
import org.numsim.network.RefusedException;

/** The file that a plug-in came from. Whatever its code does wrong is reported under this name. */
record PluginOrigin(Path file) {
  /** The name of every plug-in's class loader, which marks its lines in a stack trace. */
  static final String LOADER = "plug-in";

  /** A refusal, whose cause continues the sentence "The plug-in FILE". */
  RefusedException fault(String cause) {
    return new RefusedException("The plug-in " + file + " " + cause);
  }

  /** A number that the plug-in gave or was given, for a message. */
  static String shown(double value) {
    return Double.isFinite(value) ? Figures.brief(value) : String.valueOf(value);
  }

  /** Runs the plug-in's code, which must give an answer. */
  <T> T call(String what, Callable<@Nullable T> code) {
    T answer;
    try {
      answer = code.call();
    } catch (Exception | Error thrown) {
      throw failure(what, thrown);
    }
    if (answer == null) {
      throw fault("returned null from " + what + ".");
    }
    return answer;
  }

  /** The refusal for something that the plug-in threw, with the last line of its own that ran. */
  RefusedException failure(String what, Throwable thrown) {
    boolean wrapper =
        thrown instanceof InvocationTargetException
            || thrown instanceof ExceptionInInitializerError
            || thrown instanceof ServiceConfigurationError;
    Throwable cause = thrown.getCause();
    if (wrapper && cause != null) {
      return failure(what, cause);
    }
    if (thrown instanceof OutOfMemoryError memory) {
      throw memory;
    }
    if (thrown instanceof RefusedException refusal) {
      return refusal;
    }
    String place =
        Stream.of(thrown.getStackTrace())
            .filter(frame -> LOADER.equals(frame.getClassLoaderName()) && frame.getLineNumber() > 0)
            .findFirst()
            .map(frame -> ", at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return fault("failed in " + what + place + ": " + thrown);
  }
}
