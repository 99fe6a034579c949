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
 * One input file as text, in whatever encoding it was saved, and unpacked if it is gzip. Every
 * parser reads through this class.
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

  private final boolean gzipped;

  /** The number of bytes after unpacking. */
  private final long size;

  private final String plainName;
  private @Nullable Charset charset;
  private boolean guessed;

  private InputFile(
      String name,
      String plainName,
      @Nullable Path path,
      byte @Nullable [] content,
      long savedSize) {
    this.name = name;
    this.plainName = plainName;
    this.path = path;
    this.content = content;
    try (InputStream saved = savedBytes()) {
      this.gzipped = Gzip.hasSignature(saved.readNBytes(2));
      this.size = gzipped ? Gzip.unpackedSize(name, savedBytes(), savedSize) : savedSize;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static InputFile of(String name, byte[] content) {
    return new InputFile(name, withoutGz(name), null, content, content.length);
  }

  public static InputFile of(Path path) {
    String name = path.toString();
    String plainName = withoutGz(String.valueOf(path.getFileName()));
    if (Files.isDirectory(path)) {
      throw new InputException(name, 0, "this is a folder. Name a file in it.");
    }
    try {
      if (Files.isRegularFile(path) && Files.size(path) > InputLimits.MEGABYTE) {
        if (Files.size(path) > InputLimits.TABLE_BYTES) {
          throw tooLarge(name, InputLimits.TABLE_BYTES, "Split it.");
        }
        return new InputFile(name, plainName, path, null, Files.size(path));
      }
      try (InputStream stream = Files.newInputStream(path)) {
        long most = Math.min(InputLimits.DOCUMENT_BYTES, InputLimits.documentBytesInHeap());
        byte[] content = stream.readNBytes((int) most + 1);
        if (content.length > most) {
          throw tooLarge(name, most, "Save it to a file first.");
        }
        return new InputFile(name, plainName, path, content, content.length);
      }
    } catch (NoSuchFileException e) {
      throw new InputException(name, 0, "there is no such file." + nearestFile(path));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static String withoutGz(String name) {
    return name.replaceFirst("(?i)(?<=.)\\.gz(ip)?$", "");
  }

  /** One sheet of this workbook, as tab-separated text in which a line is a row. */
  public InputFile sheet(String sheet, byte[] table) {
    return new InputFile(name + "[" + sheet + "]", stem() + ".tsv", path, table, table.length);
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

  /** The name to show in messages. */
  public String name() {
    return name;
  }

  /** The file's name without its folder and without {@code .gz}. Use it to tell a format. */
  public String plainName() {
    return plainName;
  }

  public boolean isGzipped() {
    return gzipped;
  }

  /** The file's name without its folder and its extension. */
  public String stem() {
    int dot = plainName.lastIndexOf('.');
    return dot > 0 ? plainName.substring(0, dot) : plainName;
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
    requireDocumentSize(size);
    String text = read((int) size);
    // Text with one character for each byte cannot contain combining accents.
    return text.length() == size ? text : TextEncoding.composed(text);
  }

  /** Refuses the file if this many bytes of it are too many to hold in memory. */
  public void requireDocumentSize(long bytes) {
    if (bytes > InputLimits.DOCUMENT_BYTES) {
      throw tooLarge(name, InputLimits.DOCUMENT_BYTES, "Put its links and flows in CSV tables.");
    }
    if (bytes > InputLimits.documentBytesInHeap()) {
      throw error(0, InputLimits.outOfMemory());
    }
  }

  private static InputException tooLarge(String name, long bytes, String advice) {
    return new InputException(
        name, 0, "it is over the limit of " + bytes / InputLimits.MEGABYTE + " MB. " + advice);
  }

  /** Whether the file is a zip archive, as an Excel workbook is. */
  public boolean isZip() {
    return TextEncoding.isZip(firstBytes());
  }

  /** All the bytes of a file that is not text. */
  public byte[] allBytes() {
    requireDocumentSize(size);
    try (InputStream bytes = bytes()) {
      return bytes.readAllBytes();
    } catch (IOException e) {
      throw unreadable(e);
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
    return gzipped ? Gzip.unpacked(savedBytes()) : savedBytes();
  }

  private InputStream savedBytes() throws IOException {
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
