package org.numsim.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Standard output that remembers a failed write, which a {@code PrintWriter} would hide. After one
 * it drops everything, so that the command can still write its files.
 */
@API(status = API.Status.INTERNAL)
public final class StandardOutput extends OutputStream {
  private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
  private @Nullable IOException failure;

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (failure == null) {
      try {
        stream.write(bytes, offset, length);
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  /** Why output was lost. A reader that stops early, as {@code head} does, has lost nothing. */
  public Optional<IOException> failure() {
    return Optional.ofNullable(failure).filter(e -> !closedPipe(String.valueOf(e.getMessage())));
  }

  /** Java gives only the system's message, in the user's language, so break a pipe and compare. */
  private static boolean closedPipe(String message) {
    if (message.contains("pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return message.equals(broken.getMessage());
    }
  }
}
