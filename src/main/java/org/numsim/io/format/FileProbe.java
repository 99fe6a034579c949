package org.numsim.io.format;

import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.InputException;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.JsonParser;
import org.numsim.io.syntax.XmlParser;
import org.numsim.io.syntax.YamlParser;
import org.numsim.io.table.Assignments;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.TableSniffer;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Progress;
import org.numsim.network.Topology;

/**
 * A file whose format is being detected, with the views of it that formats share: the start of its
 * text, its XML or JSON tree, and its table. Each view is made at most once, when it is first
 * needed.
 *
 * <p>The methods that return a boolean never throw, so a file that fails to parse in one way can
 * still be recognised in another.
 */
@API(status = API.Status.INTERNAL)
public final class FileProbe {
  private static final Pattern SCENARIO_KEY =
      Pattern.compile("(?im)^[ \\t]{0,8}[\"']?(?:links|flows|nodes|format|events)[\"']? *:(?!\\w)");
  private static final Pattern MATRIX = Pattern.compile(Assignments.START);
  private static final Pattern BLANK_OR_COMMENT =
      Pattern.compile("\\s++|(?:#|//|%(?!YAML|TAG))[^\\n]*+|/\\*(?s:.*?)\\*/");

  private final ReadContext context;
  private final InputFile input;
  private final FileRole role;
  private final @Nullable Topology topology;
  private final LazyView<String> head;
  private final LazyView<Element> xml;
  private final LazyView<Element> json;
  private final LazyView<InputTable> table;
  private final String start;
  private final boolean scenarioKey;

  /**
   * Reads the start of the file.
   *
   * @param topology the links that the file's flows will use; null if the role needs links
   */
  public FileProbe(
      ReadContext context, InputFile input, FileRole role, @Nullable Topology topology) {
    this.context = context;
    this.input = input;
    this.role = role;
    this.topology = topology;
    this.head = new LazyView<>(input::head);
    String text = head.matches(any -> true) ? head.get() : "";
    String first = afterComments(text);
    this.start = first;
    this.scenarioKey = SCENARIO_KEY.matcher(text).find();
    this.xml = new LazyView<>(() -> XmlParser.parse(input, context.progress()));
    this.json = new LazyView<>(() -> parseJson(input, first, context.progress()));
    this.table = new LazyView<>(() -> sniffTable(input, first));
  }

  private static String afterComments(String text) {
    Matcher comment = BLANK_OR_COMMENT.matcher(text);
    int at = 0;
    while (comment.region(at, text.length()).lookingAt()) {
      at = comment.end();
    }
    return text.substring(at);
  }

  private static Element parseJson(InputFile input, String start, Progress progress) {
    // If the first key has no double quotes, the braces are YAML's.
    return Pattern.compile("\\{\\s*[\\w']").matcher(start).lookingAt()
        ? YamlParser.parse(input, progress)
        : JsonParser.parse(input, progress);
  }

  private static InputTable sniffTable(InputFile input, String start) {
    InputTable table = MATRIX.matcher(start).lookingAt() ? Assignments.onlyMatrix(input) : null;
    if (table == null && (!start.startsWith("[") || start.startsWith("[,1]"))) {
      table = TableSniffer.sniff(input);
    }
    if (table == null) {
      throw input.error(0, "it is not a table. Give it a header, such as from,to,capacity.");
    }
    return table;
  }

  /** The options and warnings. A format opens a companion file through it. */
  public ReadContext context() {
    return context;
  }

  public InputFile input() {
    return input;
  }

  public FileRole role() {
    return role;
  }

  /** The links that the file's flows will use; null if the role needs links. */
  public @Nullable Topology topology() {
    return topology;
  }

  /** False for a binary file, which a format can recognise by {@link InputFile#firstBytes}. */
  boolean isText() {
    return head.matches(any -> true);
  }

  /** The start of the text, with its comments. It is empty for a binary file. */
  public String head() {
    return isText() ? head.get() : "";
  }

  /** Whether the file is text that has nothing but spaces and comments. */
  boolean isEmpty() {
    return isText() && start.isEmpty() && input.size() <= head().length() * 4L + 8;
  }

  /** Whether the text after any comments starts with this pattern, in any letter case. */
  public boolean startsWith(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(start).lookingAt();
  }

  public boolean startsLikeXml() {
    return start.startsWith("<");
  }

  public boolean startsLikeJson() {
    return start.startsWith("{") || start.startsWith("[");
  }

  /** Whether the file is text that starts like neither XML nor JSON. */
  public boolean isPlainText() {
    return isText() && !startsLikeXml() && !startsLikeJson();
  }

  /** Whether the file is plain text in which a line starts with a key such as {@code links:}. */
  public boolean hasScenarioKey() {
    return isPlainText() && scenarioKey;
  }

  /** Whether the file is valid XML whose root passes the test. */
  public boolean isXml(Predicate<Element> test) {
    return startsLikeXml() && xml.matches(test);
  }

  /** The root of the XML. Throws an {@link InputException} if the XML is not valid. */
  public Element xml() {
    return xml.get();
  }

  /** Whether the file is valid JSON whose root passes the test. */
  public boolean isJson(Predicate<Element> test) {
    return startsLikeJson() && json.matches(test);
  }

  /** The root of the JSON. Throws an {@link InputException} if the JSON is not valid. */
  public Element json() {
    return json.get();
  }

  /** Whether the file is a table, or one matrix in the brackets of MATLAB or Python. */
  public boolean isTable() {
    // A table's title may be "Links: ...", so the file's extension decides in that case.
    return (isPlainText() || start.startsWith("["))
        && (!scenarioKey || input.plainName().matches("(?is).*\\.[ct]sv"))
        && table.matches(any -> true);
  }

  /** The table. Throws an {@link InputException} if the text is not one. */
  public InputTable table() {
    return table.get();
  }

  /** An empty graph for this file, for a format to fill in. */
  public ImportedGraph newGraph() {
    return new ImportedGraph(context, input);
  }

  /** Parses on first use, and remembers the result or the error. */
  private static final class LazyView<T> {
    private final Supplier<T> parser;
    private @Nullable T value;
    private @Nullable InputException error;

    LazyView(Supplier<T> parser) {
      this.parser = parser;
    }

    T get() {
      if (error != null) {
        throw error;
      }
      T parsed = value != null ? value : parser.get();
      value = parsed;
      return parsed;
    }

    boolean matches(Predicate<T> test) {
      try {
        return test.test(get());
      } catch (InputException e) {
        error = e;
        return false;
      }
    }
  }
}
