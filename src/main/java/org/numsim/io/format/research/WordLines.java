package org.numsim.io.format.research;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numsim.io.InputException;
import org.numsim.io.format.FileProbe;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.ReadContext;
import org.numsim.io.text.Whitespace;
import org.numsim.network.Progress;

/**
 * Reads a file's lines one at a time, within the limits on input. It skips empty lines, and a word
 * that starts with {@code #} starts a comment.
 */
final class WordLines implements AutoCloseable {
  private static final int TITLE_LINES = 3;

  private final InputFile input;
  private final Reader reader;
  private final Progress progress;
  private final long mostWords;
  private final char[] block = new char[1 << 13];
  private int at;
  private int filled;
  private boolean afterReturn;
  private long characters;
  private long words;
  private int number;
  private @Nullable WordLine ahead;

  private WordLines(InputFile input, Reader reader, Progress progress, long mostWords) {
    this.input = input;
    this.reader = reader;
    this.progress = progress;
    this.mostWords = mostWords;
  }

  /** The lines of a file whose content is kept in memory. They need not be closed. */
  static WordLines of(InputFile input, ReadContext context) {
    return new WordLines(
        input, new StringReader(input.text()), context.progress(), InputLimits.valuesInHeap());
  }

  /** The lines of a file that may be as large as a table. */
  static WordLines streamed(InputFile input, ReadContext context) {
    try {
      return new WordLines(input, input.reader(), context.progress(), Long.MAX_VALUE);
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }

  /** The first lines after any title, to recognise a file of numbers. None if it cannot be read. */
  static List<WordLine> sample(FileProbe probe, int most) {
    List<WordLine> sample = new ArrayList<>();
    if (!probe.isPlainText()) {
      return sample;
    }
    try (WordLines lines = streamed(probe.input(), probe.context())) {
      lines.skipTitle();
      while (sample.size() < most && lines.hasNext()) {
        sample.add(lines.next());
      }
      return sample;
    } catch (InputException tooLong) {
      // Reading the file reports it.
      return sample;
    }
  }

  /** The number of lines after any title, or 0 if the file cannot be read. */
  static long count(FileProbe probe) {
    try (WordLines lines = streamed(probe.input(), probe.context())) {
      lines.skipTitle();
      return lines.skipRest();
    } catch (InputException tooLong) {
      return 0;
    }
  }

  /** Whether the file is plain text with the pattern near its start. */
  static boolean headHas(FileProbe probe, Pattern pattern) {
    return probe.isPlainText() && pattern.matcher(probe.input().head()).find();
  }

  boolean hasNext() {
    while (ahead == null) {
      String text = readLine();
      if (text == null) {
        return false;
      }
      List<String> split =
          Whitespace.split(text).stream().takeWhile(word -> !startsComment(word)).toList();
      words += split.size();
      if (words > mostWords) {
        throw input.error(number, InputLimits.outOfMemory());
      }
      ahead = split.isEmpty() ? null : new WordLine(input, text, split, number);
    }
    return true;
  }

  /** A spreadsheet puts quotes around a comment that has a comma. */
  private static boolean startsComment(String word) {
    return word.startsWith("#") || word.startsWith("\"#") || word.startsWith(InputFile.FENCE);
  }

  /** Whether there is another line, and it passes the test. */
  boolean nextIs(Predicate<WordLine> test) {
    return hasNext() && test.test(Objects.requireNonNull(ahead));
  }

  WordLine next() {
    if (!hasNext()) {
      throw input.error(number, "the file ends too early. It may have been cut short.");
    }
    WordLine line = Objects.requireNonNull(ahead);
    ahead = null;
    return line;
  }

  /** Skips lines up to the first that passes the test, or to the end, and counts them. */
  long skipUntil(Predicate<WordLine> test) {
    long skipped = 0;
    for (; nextIs(test.negate()); next()) {
      skipped++;
    }
    return skipped;
  }

  /** Skips the rest of the file, and counts its lines. */
  long skipRest() {
    return skipUntil(line -> false);
  }

  /** Skips a few lines of text above a file of numbers, and counts them. */
  int skipTitle() {
    int skipped = 0;
    for (;
        skipped < TITLE_LINES && nextIs(line -> Character.isLetter(line.word(0).charAt(0)));
        next()) {
      skipped++;
    }
    return skipped;
  }

  /** Like {@link #skipTitle}, with a warning. */
  void leaveOutTitle(ReadContext context) {
    context.warn(skipTitle(), "line", "left out %s of text at the top of " + input.name());
  }

  /** Unlike {@code BufferedReader.readLine}, it refuses a line before that fills the heap. */
  private @Nullable String readLine() {
    StringBuilder text = new StringBuilder();
    while (at < filled || fill()) {
      char c = block[at++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\r' && c != '\n') {
        text.append(c);
      } else if (!secondHalf) {
        number++;
        return text.toString();
      }
      if (text.length() > InputLimits.VALUE_CHARACTERS) {
        throw input.error(
            number + 1,
            InputLimits.over(InputLimits.VALUE_CHARACTERS, "character")
                + " Look for missing line ends.");
      }
    }
    number += text.isEmpty() ? 0 : 1;
    return text.isEmpty() ? null : text.toString();
  }

  private boolean fill() {
    try {
      filled = Math.max(0, reader.read(block));
    } catch (IOException e) {
      throw input.unreadable(e);
    }
    at = 0;
    characters += filled;
    progress.report("Reading", Math.min(1, (double) characters / Math.max(1, input.size())));
    return filled > 0;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }
}
