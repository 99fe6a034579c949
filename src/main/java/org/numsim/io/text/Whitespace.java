package org.numsim.io.text;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Trims text and splits it into words, treating every kind of space alike. */
@API(status = API.Status.INTERNAL)
public final class Whitespace {
  private Whitespace() {}

  /** Also removes the no-break and zero-width spaces that pasted cells often have. */
  public static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** The words between spaces. A regular expression would be slow on millions of paths. */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || isPadding(text.charAt(end))) {
        if (start < end) {
          words.add(text.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }

  private static boolean isPadding(int c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }
}
