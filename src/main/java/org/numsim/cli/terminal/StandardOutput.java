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
 * Standard output that remembers a failed write, which a {@code PrintWriter} would hide. After a
 * failure it discards all output, so that the command can still write its files.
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

  /**
   * The failure that lost output, if any. A pipe that the reader closed early, as {@code head}
   * does, is not a failure.
   */
  public Optional<IOException> failure() {
    return Optional.ofNullable(failure).filter(e -> !closedPipe(String.valueOf(e.getMessage())));
  }

  /**
   * Whether a message means a closed pipe. Java gives only the system's message, in the user's
   * language, so this writes to a closed pipe of its own and compares the two messages.
   */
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
