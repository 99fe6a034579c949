package org.numsim.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Detects from a file's bytes how its text is encoded, or that it is not text. */
@API(status = API.Status.INTERNAL)
public final class TextEncoding {
  public static final char FIRST_ACCENT = '\u0300';

  private static final int TAR_SIGNATURE_AT = 257;

  private TextEncoding() {}

  static boolean isZip(byte[] head) {
    return new String(head, ISO_8859_1).startsWith("PK\3\4");
  }

  /** What a binary file is and what to do with it, or null if these first bytes may be text. */
  static @Nullable String binaryKind(byte[] head) {
    String start = new String(head, ISO_8859_1);
    if (isZip(head)) {
      return "a zip archive. Unpack it first";
    }
    if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return "an old Excel workbook (.xls), one with a password, or another Office document."
          + " Save the sheet as CSV, or as .xlsx with no password";
    }
    if (start.startsWith("ustar", TAR_SIGNATURE_AT) && start.indexOf(0) >= 0) {
      return "a tar archive. Unpack it, and name one of its files";
    }
    if (Gzip.hasSignature(head)
        || start.matches("(?s)BZh\\d1AY.*|\u00fd7zXZ.*|7z\u00bc\u00af.*|\\(\u00b5/\u00fd.*")) {
      return "compressed twice, or in another way than gzip. Unpack it first";
    }
    if (start.startsWith("%PDF")
        || start.startsWith("\u0089PNG")
        || start.startsWith("\u00ff\u00d8")) {
      return "a picture or a PDF. Type its links into a scenario file or a CSV edge list";
    }
    if (start.startsWith("MATLAB ") && start.contains("MAT-file")) {
      return "a MATLAB data file. Write its routing matrix as CSV, with a 'capacity' column";
    }
    if (start.startsWith("\u0080") || start.startsWith("\u0093NUMPY")) {
      return "a Python pickle or NumPy array. Write it as GraphML, node-link JSON or CSV";
    }
    // BRITE may end the line that describes its model with a zero byte.
    return utf16Or32(head) == null && start.indexOf(0) >= 0 && !start.startsWith("Topology:")
        ? "binary, not text. Export it as GraphML or CSV"
        : null;
  }

  /**
   * Detects UTF-16 or UTF-32 from the byte-order mark, or from the zero bytes in ASCII characters.
   * Returns null for other encodings.
   */
  static @Nullable Charset utf16Or32(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 4), ISO_8859_1);
    if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return start.charAt(0) == 0xff ? UTF_16LE : UTF_16BE;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > head.length / 4 && Math.min(zeros[0], zeros[1]) <= most / 16) {
      return zeros[1] == most ? UTF_16LE : UTF_16BE;
    }
    return null;
  }

  /**
   * Joins a letter and its accent into one character, so that a name is the same however it was
   * typed.
   */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_ACCENT) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** Converts the full-width digits, letters and brackets of East Asian keyboards to ASCII. */
  public static String toHalfWidth(String text) {
    char[] narrow = text.toCharArray();
    for (int i = 0; i < narrow.length; i++) {
      if (narrow[i] >= '\uff01' && narrow[i] <= '\uff5e') {
        narrow[i] = (char) (narrow[i] - '\uff01' + '!');
      }
    }
    return new String(narrow);
  }

  /** Reads the stream to its end, or to the first byte that is not valid UTF-8. */
  static boolean isUtf8(InputStream bytes) throws IOException {
    try (Reader reader = new InputStreamReader(bytes, UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** The encoding other than Unicode that an XML declaration names, or null. */
  static @Nullable Charset declared(byte[] head) {
    Matcher declaration =
        Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']((?!(?i:utf))[A-Za-z][\\w-]*)")
            .matcher(new String(head, ISO_8859_1));
    return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
        ? Charset.forName(declaration.group(1))
        : null;
  }

  /** Decodes HTML entities, which GML's strings and DOT's labels use. */
  public static String withoutEntities(String text) {
    try {
      return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
    } catch (IllegalArgumentException noSuchCharacter) {
      return text;
    }
  }
}
