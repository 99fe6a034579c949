package org.numsim.io.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.apiguardian.api.API;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.InputFile;
import org.numsim.network.Progress;

/**
 * Parses JSON into {@link Element}s. It also accepts Python's NaN, comments and trailing commas.
 */
@API(status = API.Status.INTERNAL)
public final class JsonParser {
  private JsonParser() {}

  public static Element parse(InputFile input, Progress progress) {
    String text = input.text();
    TreeBuilder tree = new TreeBuilder(input, text, progress);
    JsonFactory factory =
        JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            // TreeBuilder applies the limits that all formats share.
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .enable(
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_YAML_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    int line = 1;
    try (var json = factory.createParser(text)) {
      String key = "";
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        line = json.currentTokenLocation().getLineNr();
        if (!tree.top().isEmpty()) {
          throw input.error(line, "a second document starts here. Keep only one.");
        }
        String name = tree.inMap() ? key : "";
        switch (token) {
          case FIELD_NAME -> key = json.currentName().strip();
          case START_OBJECT -> tree.open(name, ElementShape.MAP, line);
          case START_ARRAY -> tree.open(name, ElementShape.LIST, line);
          case END_OBJECT, END_ARRAY -> tree.close("");
          case VALUE_NULL -> tree.text(name, "", line);
          default -> tree.text(name, json.getText(), line);
        }
      }
    } catch (JsonProcessingException e) {
      throw input.error(e.getLocation() == null ? line : e.getLocation().getLineNr(), explain(e));
    } catch (IOException e) {
      throw input.unreadable(e);
    }
    return tree.top().isEmpty() ? Element.text("", "", 1) : tree.top().get(0);
  }

  private static String explain(JsonProcessingException fault) {
    String cause = fault.getOriginalMessage();
    if (fault instanceof JsonEOFException || cause.contains("end-of-input")) {
      return "the JSON ends too early. It may have been cut short.";
    }
    return "this is not valid JSON: "
        + cause.replaceFirst("(?s) \\((for|start|\\d+, from).*", "")
        + ". Check the commas, quotes and brackets.";
  }
}
