package org.numsim.io.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.network.Figures;
import org.numsim.network.Progress;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Parses YAML into {@link Element}s. It uses the library's events, so every scalar stays the text
 * that was typed, except for null.
 */
@API(status = API.Status.INTERNAL)
public final class YamlParser {
  /**
   * The scanner copies its buffer at each refill within a token, so a small buffer makes the time
   * quadratic.
   */
  private static final int BUFFER = 1 << 18;

  private static final Set<String> NULLS = Set.of("null", "Null", "NULL", "~");

  private record AnchoredValue(Element element, long values) {}

  private record OpenCollection(Optional<Anchor> anchor, long valuesBefore) {}

  private final InputFile input;
  private final TreeBuilder tree;
  private final Map<Anchor, AnchoredValue> anchors = new HashMap<>();
  private final Deque<OpenCollection> opened = new ArrayDeque<>();
  private @Nullable String key;
  private int line = 1;

  /** The number of values so far, counted as if every alias were written out. */
  private long values;

  private long aliased;

  private YamlParser(InputFile input, TreeBuilder tree) {
    this.input = input;
    this.tree = tree;
  }

  public static Element parse(InputFile input, Progress progress) {
    String text = withoutTabs(input.text().replace('\u00a0', ' '));
    return new YamlParser(input, new TreeBuilder(input, text, progress)).parse(text);
  }

  /**
   * Replaces tabs with spaces. YAML forbids tabs in indentation, and a scenario needs them nowhere
   * else.
   */
  private static String withoutTabs(String text) {
    if (text.indexOf('\t') < 0) {
      return text;
    }
    return Pattern.compile("(?m)^[ \t]+")
        .matcher(text)
        .replaceAll(indent -> indent.group().replace("\t", "    "))
        .replace('\t', ' ');
  }

  private Element parse(String text) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.min(BUFFER, text.length() + 2))
            .build();
    ParserImpl parser = new ParserImpl(settings, new StreamReader(settings, text));
    for (Event event = next(parser, text); event != null; event = next(parser, text)) {
      line = lineOf(event.getStartMark());
      accept(event);
    }
    var documents = tree.top().stream().filter(document -> !document.isEmpty()).toList();
    if (documents.size() > 1) {
      throw input.error(documents.get(1).line(), "a second document starts here. Keep only one.");
    }
    return documents.isEmpty() ? Element.text("", "", 1) : documents.get(0);
  }

  private @Nullable Event next(ParserImpl parser, String text) {
    try {
      return parser.hasNext() ? parser.next() : null;
    } catch (MarkedYamlEngineException e) {
      if (tree.depth() == 0
          && !tree.top().isEmpty()
          && tree.top().get(0).shape() == ElementShape.TEXT) {
        throw input.error(
            tree.top().get(0).line(),
            "this line is not a key. Start it with '#', or with 'name: '.");
      }
      throw input.error(lineOf(e.getProblemMark()), explain(e));
    } catch (ReaderException e) {
      long before =
          text.codePoints().takeWhile(c -> c != e.getCodePoint()).filter(c -> c == '\n').count();
      throw input.error(
          (int) before + 1,
          "there is a control character (code " + e.getCodePoint() + ") here. Remove it.");
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw input.error(line, "this is not valid YAML: " + e.getMessage() + ".");
    }
  }

  private String explain(MarkedYamlEngineException fault) {
    String context = String.valueOf(fault.getContext());
    int began = lineOf(fault.getContextMark());
    String advice;
    if (context.contains("flow")) {
      advice = "Check the commas and the closing bracket of what opens on line " + began + ".";
    } else if (context.contains("quoted")) {
      advice = "Check the quotes that open on line " + began + ".";
    } else if (fault.getProblem().contains("mapping values")) {
      advice = "Check the indentation, and put quotes around text that holds ': '.";
    } else {
      advice = "Check the indentation, and that each key is followed by ': '.";
    }
    if (advice.contains("indentation") && input.text().contains("\t")) {
      advice += " A tab counts as four spaces.";
    }
    return "this is not valid YAML: " + fault.getProblem() + ". " + advice;
  }

  private int lineOf(Optional<Mark> mark) {
    return mark.isPresent() ? mark.get().getLine() + 1 : line;
  }

  private void accept(Event event) {
    if (event instanceof ScalarEvent scalar) {
      if (tree.inMap() && key == null) {
        key = scalar.getValue().strip();
      } else {
        remember(scalar.getAnchor(), tree.text(takeKey(), textOf(scalar), line), values++);
      }
    } else if (event instanceof CollectionStartEvent start) {
      tree.open(
          takeKey(),
          start instanceof MappingStartEvent ? ElementShape.MAP : ElementShape.LIST,
          line);
      opened.push(new OpenCollection(start.getAnchor(), values++));
    } else if (event instanceof CollectionEndEvent) {
      OpenCollection start = opened.pop();
      remember(start.anchor, tree.close(""), start.valuesBefore);
    } else if (event instanceof AliasEvent alias) {
      expand(alias.getAlias());
    }
  }

  /** As in JSON, null is no value. With quotes or the tag for text, it is a word like any other. */
  private static String textOf(ScalarEvent scalar) {
    boolean isNull =
        scalar.isPlain()
            && NULLS.contains(scalar.getValue())
            && scalar.getTag().map(tag -> tag.endsWith(":null")).orElse(true);
    return isNull ? "" : scalar.getValue();
  }

  private String takeKey() {
    if (key == null && tree.inMap()) {
      throw input.error(line, "a key must be plain text. Look for doubled brackets.");
    }
    String taken = key == null ? "" : key;
    key = null;
    return taken;
  }

  private void remember(Optional<Anchor> anchor, Element element, long valuesBefore) {
    if (anchor.isPresent()) {
      anchors.put(anchor.get(), new AnchoredValue(element, values - valuesBefore));
    }
  }

  private void expand(Anchor alias) {
    AnchoredValue anchored = anchors.get(alias);
    if (anchored == null) {
      throw input.error(line, "the alias *" + alias + " has no &" + alias + " before it.");
    }
    values += anchored.values;
    aliased += anchored.values;
    if (aliased > InputLimits.ALIASED_VALUES) {
      throw input.error(
          line,
          "its aliases stand for more than "
              + Figures.count(InputLimits.ALIASED_VALUES, "value")
              + ". Put large lists in CSV tables.");
    }
    tree.add(anchored.element.named(takeKey()));
  }
}
