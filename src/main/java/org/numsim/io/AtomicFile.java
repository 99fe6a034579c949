package org.numsim.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.UUID;
import org.numsim.network.RefusedException;

/**
 * Writes a file under a temporary name and then moves it, so that nobody sees half of it and a
 * failure leaves the old one whole. Failures are {@link UncheckedIOException}s worded for the user.
 */
public final class AtomicFile {
  /** Writes a file's content to a stream or a writer. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes all of it; the sink need not be closed. */
    void writeTo(T sink) throws IOException;
  }

  private AtomicFile() {}

  /** Writes UTF-8 text, creating the folder if need be. */
  public static void text(Path file, Content<Writer> content) {
    bytes(
        file,
        stream -> {
          try (Writer writer =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
            content.writeTo(writer);
          }
        });
  }

  /** Writes bytes, creating the folder if need be. */
  public static void bytes(Path file, Content<OutputStream> content) {
    Path temporary = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      createFolder(file.toAbsolutePath().resolveSibling("."));
      try {
        try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(temporary))) {
          content.writeTo(stream);
        }
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Creates a folder unless it exists, so that a bad name fails before the work and not after. */
  public static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder.normalize());
      }
    } catch (IOException e) {
      throw failure(folder.normalize(), e);
    }
  }

  /**
   * Guards the user's inputs.
   *
   * @throws RefusedException if {@code file} is one of them, under any name
   */
  public static void refuseOver(Collection<Path> inputs, Path file) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(input, file)) {
          throw new RefusedException(
              file + ": this is an input, so it will not be written over. Write somewhere else.");
        }
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static UncheckedIOException failure(Path file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      reason = "a file is in the way of the folder";
    } else if (cause instanceof FileSystemException refused) {
      reason = refused.getReason() == null ? "no such place" : refused.getReason();
    }
    return new UncheckedIOException(file + ": cannot write: " + reason + ".", cause);
  }
}
