package org.numsim.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.numsim.io.Element.Shape;
import org.numsim.network.Progress;

/** Builds {@link Element}s from any parser's events, and holds them all to the same limits. */
final class TreeBuilder {
  private static final int REPORT_EVERY = 1 << 14;

  private record Open(String name, Shape shape, List<Element> children, int line) {}

  private final Source source;
  private final Progress progress;
  private final long lines;
  private final long mostValues = Limits.valuesInHeap();
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<Element> top = new ArrayList<>();

  /** Keys and node names repeat, so most text can share an instance with its last use. */
  private final String[] recent = new String[1 << 12];

  private long values;

  TreeBuilder(Source source, String text, Progress progress) {
    this.source = source;
    this.progress = progress;
    this.lines = text.length() < REPORT_EVERY ? 1 : text.chars().filter(c -> c == '\n').count() + 1;
  }

  void open(String name, Shape shape, int line) {
    if (open.size() >= Limits.DEPTH) {
      throw source.error(line, Limits.TOO_DEEP);
    }
    open.push(new Open(shared(name), shape, new ArrayList<>(), line));
  }

  /** Ends what was opened last. Only XML has text beside children. */
  Element close(String text) {
    Open done = open.pop();
    return add(
        new Element(done.name, done.shape, shared(text), List.copyOf(done.children), done.line));
  }

  Element text(String name, String text, int line) {
    return add(Element.text(shared(name), shared(text), line));
  }

  Element add(Element element) {
    if (++values > mostValues) {
      throw source.error(0, Limits.outOfMemory());
    }
    if (element.text().length() > Limits.VALUE_CHARACTERS) {
      throw source.error(element.line(), "a value is too long. Look for a missing closing quote.");
    }
    if (values % REPORT_EVERY == 0) {
      progress.report("Reading", Math.min(1, (double) element.line() / lines));
    }
    (open.isEmpty() ? top : open.element().children).add(element);
    return element;
  }

  int depth() {
    return open.size();
  }

  boolean inMap() {
    return !open.isEmpty() && open.element().shape == Shape.MAP;
  }

  /** What stands outside every bracket. */
  List<Element> top() {
    return top;
  }

  private String shared(String text) {
    int slot = text.hashCode() & (recent.length - 1);
    if (!text.equals(recent[slot])) {
      recent[slot] = text;
    }
    return recent[slot];
  }
}
