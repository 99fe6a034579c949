package org.numsim.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Spelling;

/** One input as text, however it was saved. Every reader decodes through it. */
final class Source {
  static final String FENCE = "```";

  private static final int HEAD = 1 << 16;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final String name;
  private final @Nullable Path path;

  /** The content of a small file, or of a pipe, which cannot be read twice. */
  private final byte @Nullable [] content;

  private final long size;
  private @Nullable Charset charset;
  private boolean guessed;

  private Source(String name, @Nullable Path path, byte @Nullable [] content, long size) {
    this.name = name;
    this.path = path;
    this.content = content;
    this.size = size;
  }

  static Source of(String name, byte[] content) {
    return new Source(name, null, content, content.length);
  }

  static Source of(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new InputException(name, 0, "this is a folder. Name a file in it.");
    }
    try {
      if (Files.isRegularFile(path) && Files.size(path) > Limits.MEGABYTE) {
        Source source = new Source(name, path, null, Files.size(path));
        source.requireAtMost(Limits.TABLE_BYTES, "Split it.");
        return source;
      }
      try (InputStream stream = Files.newInputStream(path)) {
        long most = Math.min(Limits.DOCUMENT_BYTES, Limits.documentBytesInHeap());
        byte[] content = stream.readNBytes((int) most + 1);
        Source source = new Source(name, path, content, content.length);
        source.requireAtMost(most, "Save it to a file first.");
        return source;
      }
    } catch (NoSuchFileException e) {
      throw new InputException(name, 0, "there is no such file." + nearestFile(path));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** " Did you mean 'x'?" among the files beside one that is missing. */
  static String nearestFile(Path missing) {
    try (Stream<Path> files = Files.list(missing.toAbsolutePath().resolveSibling(""))) {
      List<String> names =
          files.limit(10_000).map(file -> String.valueOf(file.getFileName())).sorted().toList();
      return Spelling.didYouMean(String.valueOf(missing.getFileName()), names);
    } catch (IOException e) {
      return "";
    }
  }

  String name() {
    return name;
  }

  /** The file's name without its folder and its extension. */
  String stem() {
    String file = path == null ? name : String.valueOf(path.getFileName());
    return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
  }

  long size() {
    return size;
  }

  /** A file that this one names. */
  Path sibling(String relative) {
    return path == null ? Path.of(relative) : path.resolveSibling(relative);
  }

  /** Whether Windows-1252 was assumed for want of a better sign. */
  boolean encodingGuessed() {
    return guessed;
  }

  /** The start of the text, which is enough to tell its format. */
  String head() {
    return read((int) Math.min(HEAD, size));
  }

  /** All the text, with each line ended by a line feed. */
  String text() {
    requireDocumentSize();
    String text = read((int) size);
    // With a character for each byte, it has no separate accents.
    return text.length() == size ? text : Encoding.composed(text);
  }

  private void requireDocumentSize() {
    requireAtMost(Limits.DOCUMENT_BYTES, "Put its links and flows in CSV tables.");
    if (size > Limits.documentBytesInHeap()) {
      throw error(0, Limits.outOfMemory());
    }
  }

  private void requireAtMost(long bytes, String mend) {
    if (size > bytes) {
      throw error(0, "it is over the limit of " + bytes / Limits.MEGABYTE + " MB. " + mend);
    }
  }

  private String read(int most) {
    try (BufferedReader reader = reader()) {
      StringBuilder text = new StringBuilder(most);
      char[] block = new char[1 << 13];
      for (int count = 0; count >= 0 && text.length() < most; count = reader.read(block)) {
        text.append(block, 0, count);
      }
      String lines = text.toString().replace("\r\n", "\n").replace('\r', '\n');
      // Text pasted from a page of Markdown may bring its fences.
      return lines.startsWith(FENCE) ? lines.replaceAll("(?m)^" + FENCE + "\\w*$", "") : lines;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The text as a stream, with its line ends as they were saved. */
  BufferedReader reader() throws IOException {
    Charset encoding = charset == null ? detect() : charset;
    charset = encoding;
    BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(), encoding));
    do {
      reader.mark(1);
    } while (reader.read() == BYTE_ORDER_MARK);
    reader.reset();
    return reader;
  }

  private Charset detect() throws IOException {
    byte[] head;
    try (InputStream bytes = bytes()) {
      head = bytes.readNBytes(1024);
    }
    String binary = Encoding.binaryKind(head);
    if (binary != null) {
      throw error(0, "this file is " + binary + ".");
    }
    Charset wide = Encoding.wide(head);
    if (wide != null || Encoding.isUtf8(bytes())) {
      return wide != null ? wide : UTF_8;
    }
    Charset declared = Encoding.declared(head);
    guessed = declared == null;
    return declared != null ? declared : Charset.forName("windows-1252");
  }

  private InputStream bytes() throws IOException {
    return content != null
        ? new ByteArrayInputStream(content)
        : Files.newInputStream(Objects.requireNonNull(path));
  }

  InputException error(int line, String cause) {
    String doubt =
        guessed ? " The file is not Unicode; if names look wrong, save it as UTF-8." : "";
    return new InputException(name, line, cause + doubt);
  }

  /** What a constructor of the model refused, at the line that asked for it. */
  InputException error(int line, IllegalArgumentException refusal) {
    return error(line, String.valueOf(refusal.getMessage()));
  }

  InputException unreadable(IOException cause) {
    return unreadable(name, cause);
  }

  private static InputException unreadable(String name, IOException cause) {
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException(name, 0, "cannot read it: " + why + ".");
  }
}
