package org.numsim.io.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.network.Progress;

/**
 * Builds {@link Element}s from any parser's events, and applies the same limits to every syntax.
 */
final class TreeBuilder {
  private static final int REPORT_EVERY = 1 << 14;

  private record OpenElement(String name, ElementShape shape, List<Element> children, int line) {}

  private final InputFile input;
  private final Progress progress;
  private final long lines;
  private final long maxValues = InputLimits.valuesInHeap();
  private final Deque<OpenElement> open = new ArrayDeque<>();
  private final List<Element> top = new ArrayList<>();

  /** A cache of recent strings. Keys and node names repeat, so sharing them saves memory. */
  private final String[] recent = new String[1 << 12];

  private long values;

  TreeBuilder(InputFile input, String text, Progress progress) {
    this.input = input;
    this.progress = progress;
    this.lines = text.length() < REPORT_EVERY ? 1 : text.chars().filter(c -> c == '\n').count() + 1;
  }

  void open(String name, ElementShape shape, int line) {
    if (open.size() >= InputLimits.DEPTH) {
      throw input.error(line, InputLimits.TOO_DEEP);
    }
    open.push(new OpenElement(shared(name), shape, new ArrayList<>(), line));
  }

  /** Closes the element that was opened last. Only in XML can it have both text and children. */
  Element close(String text) {
    OpenElement done = open.pop();
    return add(
        new Element(done.name, done.shape, shared(text), List.copyOf(done.children), done.line));
  }

  Element text(String name, String text, int line) {
    return add(Element.text(shared(name), shared(text), line));
  }

  Element add(Element element) {
    if (++values > maxValues) {
      throw input.error(0, InputLimits.outOfMemory());
    }
    if (Math.max(element.name().length(), element.text().length()) > InputLimits.VALUE_CHARACTERS) {
      throw input.error(element.line(), InputLimits.TOO_LONG);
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
    return !open.isEmpty() && open.element().shape == ElementShape.MAP;
  }

  /** The elements at the top level. */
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
