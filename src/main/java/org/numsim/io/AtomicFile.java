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
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Collection;
import java.util.UUID;
import org.apiguardian.api.API;
import org.numsim.network.RefusedException;

/**
 * Writes a file under a temporary name and then moves it, so that nobody sees half of it and a
 * failure leaves the old one whole. A symbolic link is followed, and a file that is replaced keeps
 * its permissions. Failures are {@link UncheckedIOException}s worded for the user.
 */
public final class AtomicFile {
  /** Writes a file's content to a stream or a writer. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes all of it; the sink need not be closed. */
    void writeTo(T sink) throws IOException;
  }

  /** As many symbolic links in a row as Linux follows. */
  private static final int MAX_LINKS = 40;

  private AtomicFile() {}

  /** Writes UTF-8 text, creating the folder if needed. */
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

  /** Writes bytes, creating the folder if needed. */
  public static void bytes(Path file, Content<OutputStream> content) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a named pipe must be written to, and never replaced.
        try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(file))) {
          content.writeTo(stream);
        }
      } else {
        replace(followLinks(file.toAbsolutePath()), content);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path file, Content<OutputStream> content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    createFolder(file.resolveSibling("."));
    Path temporary = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    if (temporary.getFileSystem().equals(FileSystems.getDefault())) {
      // Ctrl-C runs no finally block. This deletion runs after the shutdown hooks, which may still
      // write.
      temporary.toFile().deleteOnExit();
    }
    try {
      try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(temporary))) {
        if (exists) {
          copyPermissions(file, temporary);
        }
        content.writeTo(stream);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView copy = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (copy == null) {
      return;
    }
    PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
    if (!copy.readAttributes().permissions().equals(original.permissions())) {
      copy.setPermissions(original.permissions());
    }
    try {
      copy.setGroup(original.group());
      copy.setOwner(original.owner());
    } catch (FileSystemException notAllowed) {
      // Only some users may change a file's owner. Otherwise the current user owns the new file.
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
   * Prevents writing over one of the user's input files.
   *
   * @throws RefusedException if {@code file} is one of them, under any name
   */
  public static void refuseOver(Collection<Path> inputs, Path file) {
    try {
      if (isAmong(inputs, file)) {
        throw new RefusedException(
            file + ": this is an input, so it will not be written over. Write somewhere else.");
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Whether the file is one of these, under any name. */
  @API(status = API.Status.INTERNAL)
  public static boolean isAmong(Collection<Path> files, Path file) throws IOException {
    for (Path other : files) {
      if (Files.exists(file) && Files.exists(other) && Files.isSameFile(other, file)) {
        return true;
      }
    }
    return false;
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
