package org.numsim.cli.terminal;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apiguardian.api.API;

/** Detects whether the standard streams are connected to a terminal, and chooses their encoding. */
@API(status = API.Status.INTERNAL)
public final class Terminal {
  private Terminal() {}

  static boolean present() {
    return console().isPresent();
  }

  /**
   * Files and pipes get UTF-8. A terminal gets its own encoding, or UTF-8 if that is plain ASCII.
   */
  public static PrintWriter writer(OutputStream stream) {
    Charset charset =
        console()
            .map(Console::charset)
            .filter(asked -> !asked.equals(StandardCharsets.US_ASCII))
            .orElse(StandardCharsets.UTF_8);
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, charset)), true);
  }

  private static Optional<Console> console() {
    return Optional.ofNullable(System.console()).filter(Terminal::interactive);
  }

  /**
   * Before Java 22, only a terminal has a console. From Java 22 on, {@code isTerminal} must be
   * called.
   */
  private static boolean interactive(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
