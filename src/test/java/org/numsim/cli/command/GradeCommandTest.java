package org.numsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.DocExamples;
import org.numsim.cli.Cli;

class GradeCommandTest {
  @TempDir Path folder;

  private static Cli grade(String options) {
    return Cli.run((Object[]) ("grade three-flows " + options).strip().split(" "));
  }

  private Cli gradeClass(String table, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("class.csv"), table);
    List<Object> words =
        new ArrayList<>(List.of("grade", "three-flows", "--answers", file, "--json"));
    words.addAll(List.of(options));
    return Cli.run(words.toArray());
  }

  private static List<String> verdicts(Cli cli) {
    List<String> verdicts = new ArrayList<>();
    cli.json()
        .get("answers")
        .forEach(a -> verdicts.add(a.get("name").asText() + " " + a.get("correct")));
    return verdicts;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --rates x1=2,x2=16/5,x3=4.8 --prices L1=1/2,L2=0,L3=1/8 | 0 | Right, within 1%
          --rates x1=2,x2=3,2,x3=4,8                 | 0 | Right
          --rates x1=2 --rates x2=3.2;x3=4.8         | 0 | Right
          --rates x1=2.06,x2=3.2,x3=4.8              | 3 | x1
          --rates x1=2.06,x2=3.2,x3=4.8 --within 5%  | 0 | within 5%
          --rates x1=2.06,x2=3.2,x3=4.8 --within 0.05 | 0 | within 5%
          --rates x1=2,x2=3.2,x3=4.8 --within 0      | 0 | Right
          --rates x1=2,x2=3.2                        | 3 | missing for flow x3
          --rates x1=2,x2=0,x3=8 --alpha 0           | 0 | Right
          --rates x1=2,x2=3.2,x4=4.8                 | 2 | no flow 'x4'
          --rates first=2                            | 2 | has flows x1, x2 and x3
          --rates x1=two,x2=3.2,x3=4.8               | 2 | 'two' is not a number
          --rates X1=2,X2=3.2,x3=4.8                 | 0 | Right
          --rates x1=2,x1=3                          | 2 | 'x1' twice
          --rates 2,3.2,4.8                          | 2 | NAME=VALUE
          --rates x1=2 --within 5                    | 2 | such as 5%
          --rates x1=2 --answers class.csv           | 2 | Give one answer
          --json                                     | 2 | Give one answer
          """)
  void gradesOneAnswer(String options, int status, String text) {
    Cli cli = grade(options);

    assertThat(cli.out() + cli.err()).contains(text);
    assertThat(cli.status()).isEqualTo(status);
  }

  @Test
  void printsWhatTheDocsSay() throws IOException {
    String command = DocExamples.blocks("docs/grading.md", "sh").get(0).lines().toList().get(1);
    String options = command.replace("numsim grade three-flows ", "");

    assertThat(grade(options).out().replace("\r", ""))
        .endsWith(DocExamples.blocks("docs/grading.md", "text").get(0));
    JsonNode json = grade(options + " --json").json();
    assertThat(json.get("correct").asBoolean(true)).isFalse();
    assertThat(json.get("findings").get(0).asText()).startsWith("Link L1 is overloaded");
    assertThat(verdicts(gradeClass(DocExamples.blocks("docs/grading.md", "csv").get(0))))
        .containsExactly("student 1 true", "student 2 false");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,x1,x2,x3\nA B,2,3.2,4.8\nC,2,4,4\n",
        "\ufeffHomework 2: x1 to x3\r\n\r\nName;X1;X2;X3\r\nA B;2;3,200;4,8\r\n;;;\r\nC;2;4;4\r\n",
        "id\tFirst name\tLast name\trate:x1\tRate of x2\tx3 rate\n7\tA\tB\t2\t16/5\t4.8\n8\tC\t\t2\t4\t4",
        "Timestamp,Your name,What is the rate of x1?,x2*,Optimal x3\n9:00,A B,2,3.2,4.8\n9:01,C,9,3.2,4.8",
        "Timestamp,Email Address,x1,x2,x3\n9:00,A B,2,3.2,4.8\n9:01,C,2,4,4",
        "id,name,x1,x2,x3\n,,-,-,-\n1,A B,2,3.2,4.8\n2,C,2,4,4\nTotal,,4,7.2,8.8",
        ",price:L3,L2 (price),price_L1,who\n,1/8,0,\"0,5\",A B\n,1,0,0.5,C\n"
      })
  void readsATableInItsUsualForms(String table) throws IOException {
    Cli cli = gradeClass(table);

    assertThat(verdicts(cli)).containsExactly("A B true", "C false");
    assertThat(cli.status()).isEqualTo(3);
  }

  @Test
  void aBadRowCostsOnlyItsOwnStudent() throws IOException {
    Cli cli =
        gradeClass(
            """
            name,x1,x2,x3
            blank,2,,4.8
            word,2,3.2,dunno
            commas,2,3,2,4,8
            absent student
            #17,2,3.2,4.8
            =SUM(A1),2,3.2,4.8
            """,
            "--out",
            folder);

    assertThat(verdicts(cli))
        .containsExactly(
            "blank false",
            "word false",
            "commas false",
            "absent student false",
            "#17 true",
            "=SUM(A1) true");
    assertThat(Files.readString(folder.resolve("grades.csv")))
        .contains("missing for flow x2", "x3 cannot be read: 'dunno'", "Line 4 cannot be read")
        .contains("'=SUM(A1),true");
  }

  @Test
  void warnsThatNamesMayBeInAnotherEncoding() throws IOException {
    Path file = folder.resolve("class.csv");
    Files.writeString(file, "name,x1,x2,x3\n\u00e9,2,3.2,4.8\n", StandardCharsets.ISO_8859_1);

    assertThat(Cli.run("grade", "three-flows", "--answers", file).err()).contains("not Unicode");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,a,b\n,(Gbps),kbps\nA,1,900",
        "name,a (Gbps),b\nA,1,0.9",
        "name,a,b\nA,1G,900000 bps"
      })
  void aRateHasTheUnitOfItsCellOrItsColumn(String table) throws IOException {
    Path network =
        Files.writeString(
            folder.resolve("units.yaml"),
            """
            links: [{id: K, capacity: 1 Gbps}, {id: L, capacity: 0.9 Mbps}]
            flows: [{id: a, path: [K]}, {id: b, path: [L]}]
            """);
    Path answers = Files.writeString(folder.resolve("class.csv"), table);
    assertThat(verdicts(Cli.run("grade", network, "--answers", answers, "--json")))
        .containsExactly("A true");
  }

  @Test
  void warnsOfANumberThatMayHaveThousands() throws IOException {
    Cli cli = gradeClass("name;x1;x2;x3\nA;2;3,200;4,8\nB;2.000;3,2;4,8\n");
    assertThat(verdicts(cli)).containsExactly("A true", "B true");
    assertThat(cli.err()).contains("class.csv:3: '2.000' is ambiguous");
  }

  @Test
  void warnsOfWhatItDidNotCheck() throws IOException {
    Cli cli = gradeClass("name,x1,x2,x33\nA,2,3.2,0\nTotal,2,3.2,0\n");

    assertThat(verdicts(cli)).containsExactly("A true");
    assertThat(cli.err()).contains("class.csv:3: left out the row of totals");
    assertThat(cli.err()).contains("left out the column 'x33'", "no column for flow x3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,a,b~A,1,2 | such as: name,x1,x2,x3",
        "name,x1,rate:x1~A,1,2 | class.csv:1: two columns hold the rate of flow x1",
        "name,x1,x2,x3 | no students",
        "flow,A,B~x1,2,2~x2,3.2,4~x3,4.8,4 | Transpose the table",
        "name,x1,x2~A,\"2,3~B,2,3~C,2\",3 | class.csv:2: a quote"
      })
  void refusesATableThatItWouldMisread(String table, String cause) throws IOException {
    Cli cli = gradeClass(table.replace('~', '\n'));

    assertThat(cli.err()).contains(cause);
    assertThat(cli.status()).isEqualTo(2);
  }
}
