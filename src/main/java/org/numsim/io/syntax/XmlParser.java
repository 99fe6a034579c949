package org.numsim.io.syntax;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apiguardian.api.API;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.InputFile;
import org.numsim.network.Progress;

/**
 * Parses XML into {@link Element}s, and drops namespace prefixes. It loads no DTD and expands no
 * declared entity.
 */
@API(status = API.Status.INTERNAL)
public final class XmlParser {
  /**
   * The DOCTYPE is removed before parsing. On a broken one the JDK's parser prints to the console
   * or throws unchecked exceptions, even when DTDs are off.
   */
  private static final Pattern DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[>]*+(\\[[^\\]]*+]\\s*+)?>");

  /** What may come before the DOCTYPE. After the root has opened, that word is only text. */
  private static final Pattern PREAMBLE = Pattern.compile("(?s)\\s++|<!--.*?-->|<\\?.*?\\?>");

  private XmlParser() {}

  public static Element parse(InputFile input, Progress progress) {
    String text = withoutDoctype(input, input.text());
    // Blank lines before the declaration are harmless, though XML forbids them.
    String body = text.stripLeading();
    int skipped = lineFeeds(text.substring(0, text.length() - body.length())).length();
    TreeBuilder tree = new TreeBuilder(input, text, progress);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      build(factory.createXMLStreamReader(new StringReader(body)), tree, skipped);
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      int line = e.getLocation() == null ? 0 : Math.max(1, e.getLocation().getLineNumber());
      throw input.error(
          line + skipped,
          "this is not valid XML: "
              + cause
              + (text.contains("&")
                  ? " Declared entities are never read; write '&' itself as '&amp;'."
                  : " Check that the file is whole."));
    }
    return tree.top().get(0);
  }

  private static String withoutDoctype(InputFile input, String text) {
    int start = endOfPreamble(text, 0);
    if (!text.startsWith("<!DOCTYPE", start)) {
      return text;
    }
    Matcher doctype = DOCTYPE.matcher(text).region(start, text.length());
    if (!doctype.lookingAt() || text.startsWith("<!DOCTYPE", endOfPreamble(text, doctype.end()))) {
      int line = lineFeeds(text.substring(0, start)).length() + 1;
      throw input.error(line, "this DOCTYPE is not understood. Remove it; it is never used.");
    }
    return text.substring(0, start) + lineFeeds(doctype.group()) + text.substring(doctype.end());
  }

  private static int endOfPreamble(String text, int from) {
    Matcher part = PREAMBLE.matcher(text);
    int at = from;
    while (part.region(at, text.length()).lookingAt()) {
      at = part.end();
    }
    return at;
  }

  private static String lineFeeds(String text) {
    return "\n".repeat((int) text.chars().filter(c -> c == '\n').count());
  }

  private static void build(XMLStreamReader xml, TreeBuilder tree, int skipped)
      throws XMLStreamException {
    Deque<StringBuilder> texts = new ArrayDeque<>();
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          int line = xml.getLocation().getLineNumber() + skipped;
          String name = xml.getLocalName();
          tree.open(name.substring(name.indexOf(':') + 1), ElementShape.MAP, line);
          for (int i = 0; i < xml.getAttributeCount(); i++) {
            tree.text(xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip(), line);
          }
          texts.push(new StringBuilder());
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (!texts.isEmpty()) {
            texts
                .element()
                .append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
          }
        }
        case XMLStreamConstants.END_ELEMENT -> tree.close(texts.pop().toString().strip());
        default -> {}
      }
    }
  }
}
