package org.numsim.io.text;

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
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.InputException;
import org.numsim.network.Spelling;

/**
 * One input file as text, in whatever encoding it was saved. Every parser reads through this class.
 */
@API(status = API.Status.INTERNAL)
public final class InputFile {
  public static final String FENCE = "```";

  private static final int HEAD = 1 << 16;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final String name;
  private final @Nullable Path path;

  /** The content of a small file, or of a pipe, which cannot be read twice. */
  private final byte @Nullable [] content;

  private final long size;
  private @Nullable Charset charset;
  private boolean guessed;

  private InputFile(String name, @Nullable Path path, byte @Nullable [] content, long size) {
    this.name = name;
    this.path = path;
    this.content = content;
    this.size = size;
  }

  public static InputFile of(String name, byte[] content) {
    return new InputFile(name, null, content, content.length);
  }

  public static InputFile of(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new InputException(name, 0, "this is a folder. Name a file in it.");
    }
    try {
      if (Files.isRegularFile(path) && Files.size(path) > InputLimits.MEGABYTE) {
        InputFile input = new InputFile(name, path, null, Files.size(path));
        input.requireAtMost(InputLimits.TABLE_BYTES, "Split it.");
        return input;
      }
      try (InputStream stream = Files.newInputStream(path)) {
        long most = Math.min(InputLimits.DOCUMENT_BYTES, InputLimits.documentBytesInHeap());
        byte[] content = stream.readNBytes((int) most + 1);
        InputFile input = new InputFile(name, path, content, content.length);
        input.requireAtMost(most, "Save it to a file first.");
        return input;
      }
    } catch (NoSuchFileException e) {
      throw new InputException(name, 0, "there is no such file." + nearestFile(path));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /**
   * A sentence that suggests a similar name in the folder of a missing file, or "" if there is
   * none.
   */
  public static String nearestFile(Path missing) {
    try (Stream<Path> files = Files.list(missing.toAbsolutePath().resolveSibling(""))) {
      List<String> names =
          files.limit(10_000).map(file -> String.valueOf(file.getFileName())).sorted().toList();
      return Spelling.didYouMean(String.valueOf(missing.getFileName()), names);
    } catch (IOException e) {
      return "";
    }
  }

  public String name() {
    return name;
  }

  /** The file's name without its folder and its extension. */
  public String stem() {
    String file = path == null ? name : String.valueOf(path.getFileName());
    return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
  }

  public long size() {
    return size;
  }

  /** The path of a file that this one names, relative to this one's folder. */
  public Path sibling(String relative) {
    return path == null ? Path.of(relative) : path.resolveSibling(relative);
  }

  /** Whether the file is not Unicode and declares no encoding, so Windows-1252 was assumed. */
  boolean encodingGuessed() {
    return guessed;
  }

  /** The start of the text, which is enough to detect its format. */
  public String head() {
    return read((int) Math.min(HEAD, size));
  }

  /** All the text, with each line ended by a line feed. */
  public String text() {
    requireDocumentSize();
    String text = read((int) size);
    // Text with one character for each byte cannot contain combining accents.
    return text.length() == size ? text : TextEncoding.composed(text);
  }

  private void requireDocumentSize() {
    requireAtMost(InputLimits.DOCUMENT_BYTES, "Put its links and flows in CSV tables.");
    if (size > InputLimits.documentBytesInHeap()) {
      throw error(0, InputLimits.outOfMemory());
    }
  }

  private void requireAtMost(long bytes, String advice) {
    if (size > bytes) {
      throw error(0, "it is over the limit of " + bytes / InputLimits.MEGABYTE + " MB. " + advice);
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
      // Text that was copied from Markdown may include the ``` lines around it.
      return lines.startsWith(FENCE) ? lines.replaceAll("(?m)^" + FENCE + "\\w*$", "") : lines;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The text as a stream, with its line ends as they were saved. */
  public BufferedReader reader() throws IOException {
    Charset encoding = charset == null ? detect() : charset;
    charset = encoding;
    BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(), encoding));
    do {
      reader.mark(1);
    } while (reader.read() == BYTE_ORDER_MARK);
    reader.reset();
    return reader;
  }

  /** The first 1,024 bytes, which are enough to recognise a binary format. */
  byte[] firstBytes() {
    try (InputStream bytes = bytes()) {
      return bytes.readNBytes(1024);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private Charset detect() throws IOException {
    byte[] head = firstBytes();
    String binary = TextEncoding.binaryKind(head);
    if (binary != null) {
      throw error(0, "this file is " + binary + ".");
    }
    Charset utf16Or32 = TextEncoding.utf16Or32(head);
    if (utf16Or32 != null || TextEncoding.isUtf8(bytes())) {
      return utf16Or32 != null ? utf16Or32 : UTF_8;
    }
    Charset declared = TextEncoding.declared(head);
    guessed = declared == null;
    return declared != null ? declared : Charset.forName("windows-1252");
  }

  private InputStream bytes() throws IOException {
    return content != null
        ? new ByteArrayInputStream(content)
        : Files.newInputStream(Objects.requireNonNull(path));
  }

  public InputException error(int line, String cause) {
    String hint = guessed ? " The file is not Unicode; if names look wrong, save it as UTF-8." : "";
    return new InputException(name, line, cause + hint);
  }

  /** Reports a value that the network model refused, at the line where the value stands. */
  public InputException error(int line, IllegalArgumentException refusal) {
    return error(line, String.valueOf(refusal.getMessage()));
  }

  public InputException unreadable(IOException cause) {
    return unreadable(name, cause);
  }

  private static InputException unreadable(String name, IOException cause) {
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException(name, 0, "cannot read it: " + why + ".");
  }
}
