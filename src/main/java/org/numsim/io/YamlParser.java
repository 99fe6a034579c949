package org.numsim.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Element.Shape;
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
 * YAML as {@link Element}s. It works from events, so every scalar stays the text that was typed.
 */
final class YamlParser {
  /** The scanner copies its buffer for each refill within a token, so a small one is quadratic. */
  private static final int BUFFER = 1 << 18;

  private record Anchored(Element element, long values) {}

  private record Opened(Optional<Anchor> anchor, long valuesBefore) {}

  private final Source source;
  private final TreeBuilder tree;
  private final Map<Anchor, Anchored> anchors = new HashMap<>();
  private final Deque<Opened> opened = new ArrayDeque<>();
  private @Nullable String key;
  private int line = 1;

  /** Counted as if every alias were written out. */
  private long values;

  private long aliased;

  private YamlParser(Source source, TreeBuilder tree) {
    this.source = source;
    this.tree = tree;
  }

  static Element parse(Source source, Progress progress) {
    String text = withoutTabs(source.text().replace('\u00a0', ' '));
    return new YamlParser(source, new TreeBuilder(source, text, progress)).parse(text);
  }

  /** YAML forbids tabs where editors put them, and a scenario has no use for them elsewhere. */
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
      throw source.error(documents.get(1).line(), "a second document starts here. Keep only one.");
    }
    return documents.isEmpty() ? Element.text("", "", 1) : documents.get(0);
  }

  private @Nullable Event next(ParserImpl parser, String text) {
    try {
      return parser.hasNext() ? parser.next() : null;
    } catch (MarkedYamlEngineException e) {
      if (tree.depth() == 0 && !tree.top().isEmpty() && tree.top().get(0).shape() == Shape.TEXT) {
        throw source.error(
            tree.top().get(0).line(), "this line is no key. Start it with '#', or with 'name: '.");
      }
      throw source.error(lineOf(e.getProblemMark()), explain(e));
    } catch (ReaderException e) {
      long before =
          text.codePoints().takeWhile(c -> c != e.getCodePoint()).filter(c -> c == '\n').count();
      throw source.error(
          (int) before + 1,
          "there is a control character (code " + e.getCodePoint() + ") here. Remove it.");
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw source.error(line, "this is not valid YAML: " + e.getMessage() + ".");
    }
  }

  private String explain(MarkedYamlEngineException fault) {
    String context = String.valueOf(fault.getContext());
    int began = lineOf(fault.getContextMark());
    String mend;
    if (context.contains("flow")) {
      mend = "Check the commas and the closing bracket of what opens on line " + began + ".";
    } else if (context.contains("quoted")) {
      mend = "Check the quotes that open on line " + began + ".";
    } else if (fault.getProblem().contains("mapping values")) {
      mend = "Check the indentation, and put quotes around text that holds ': '.";
    } else {
      mend = "Check the indentation, and that each key is followed by ': '.";
    }
    return "this is not valid YAML: " + fault.getProblem() + ". " + mend;
  }

  private int lineOf(Optional<Mark> mark) {
    return mark.isPresent() ? mark.get().getLine() + 1 : line;
  }

  private void accept(Event event) {
    if (event instanceof ScalarEvent scalar) {
      if (tree.inMap() && key == null) {
        key = scalar.getValue().strip();
      } else {
        remember(scalar.getAnchor(), tree.text(takeKey(), scalar.getValue(), line), values++);
      }
    } else if (event instanceof CollectionStartEvent start) {
      tree.open(takeKey(), start instanceof MappingStartEvent ? Shape.MAP : Shape.LIST, line);
      opened.push(new Opened(start.getAnchor(), values++));
    } else if (event instanceof CollectionEndEvent) {
      Opened start = opened.pop();
      remember(start.anchor, tree.close(""), start.valuesBefore);
    } else if (event instanceof AliasEvent alias) {
      expand(alias.getAlias());
    }
  }

  private String takeKey() {
    if (key == null && tree.inMap()) {
      throw source.error(line, "a key must be plain text. Look for doubled brackets.");
    }
    String taken = key == null ? "" : key;
    key = null;
    return taken;
  }

  private void remember(Optional<Anchor> anchor, Element element, long valuesBefore) {
    if (anchor.isPresent()) {
      anchors.put(anchor.get(), new Anchored(element, values - valuesBefore));
    }
  }

  private void expand(Anchor alias) {
    Anchored anchored = anchors.get(alias);
    if (anchored == null) {
      throw source.error(line, "the alias *" + alias + " has no &" + alias + " before it.");
    }
    values += anchored.values;
    aliased += anchored.values;
    if (aliased > Limits.ALIASED_VALUES) {
      throw source.error(
          line,
          "its aliases stand for more than "
              + Figures.count(Limits.ALIASED_VALUES, "value")
              + ". Put large lists in CSV tables.");
    }
    tree.add(anchored.element.named(takeKey()));
  }
}
