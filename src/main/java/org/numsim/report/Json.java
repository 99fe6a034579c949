package org.numsim.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.numsim.io.AtomicFile.Content;
import org.numsim.network.Network;
import org.numsim.network.Scenario;

/** What every JSON document that numsim writes has in common. Documents are streamed. */
public final class Json {
  /** The version of the documents. Fields may be added within a version, but never changed. */
  private static final int FORMAT = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private Json() {}

  /** Writes one object: {@code format}, then the given fields. */
  public static void document(Writer sink, Content<JsonGenerator> fields) {
    try (JsonGenerator json = FACTORY.createGenerator(sink)) {
      json.setPrettyPrinter(new RowPerLinePrinter());
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      fields.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the JSON: " + e.getMessage() + ".", e);
    }
  }

  /** Writes a number in full, or null if it is not finite. */
  public static void number(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    if (!Double.isFinite(value)) {
      json.writeNull();
    } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(value);
    }
  }

  /** Writes an array of strings. */
  public static void strings(JsonGenerator json, String name, List<String> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  /** Writes {@code name}, {@code unit}, {@code counts} and {@code totalCapacity}. */
  public static void size(JsonGenerator json, Scenario scenario, Network network)
      throws IOException {
    json.writeStringField("name", scenario.name());
    json.writeStringField("unit", scenario.unit());
    json.writeObjectFieldStart("counts");
    json.writeNumberField("nodes", network.topology().nodes().size());
    json.writeNumberField("links", network.linkCount());
    json.writeNumberField("flows", network.flowCount());
    json.writeEndObject();
    number(json, "totalCapacity", Arrays.stream(network.capacities()).sum());
  }

  /** One line for each top-level field, and for each element of a top-level array. */
  private static final class RowPerLinePrinter extends MinimalPrettyPrinter {
    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(depth(json) == 1 ? ",\n " : ", ");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      json.writeRaw(depth(json) == 2 ? "\n  " : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(depth(json) == 2 ? ",\n  " : ", ");
    }

    private static int depth(JsonGenerator json) {
      return json.getOutputContext().getNestingDepth();
    }
  }
}
