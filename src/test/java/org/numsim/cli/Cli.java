package org.numsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.numsim.DocExamples;

/** One command, run in this process, with its exit status and what it printed. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.execute(words, new PrintWriter(out), new PrintWriter(err));
    return new Cli(status, out.toString(), err.toString());
  }

  /** The lines of the shell examples on a page of the manual. There must be some. */
  static List<String> examples(String page) throws IOException {
    List<String> lines = DocExamples.blocks(page, "sh").stream().flatMap(String::lines).toList();
    assertThat(lines).isNotEmpty();
    return lines;
  }

  /** Runs a line of the manual with {@code --json}. The files that it names are in the folder. */
  static Cli runExample(String line, Path folder) {
    return run(
        Pattern.compile("\"[^\"]*\"|\\S+")
            .matcher(line.replaceAll("#.*", "") + " --json")
            .results()
            .skip(1)
            .map(word -> word.group().replace("\"", ""))
            .map(word -> word.matches("\\w+\\.(yaml|java)") ? folder.resolve(word) : word)
            .toArray());
  }

  /** Standard output, which must be exactly one JSON document. */
  public JsonNode json() {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not one JSON document: " + out + err, e);
    }
  }

  /** One number from each element of a JSON array, as in {@code column("flows", "rate")}. */
  public double[] column(String array, String field) {
    return StreamSupport.stream(json().get(array).spliterator(), false)
        .mapToDouble(element -> element.get(field).asDouble(Double.NaN))
        .toArray();
  }
}
