package org.numsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.cli.Shell.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.DocExamples;

/** Plug-ins, all made from the examples on the page "Your own algorithm". */
class PluginTest {
  private static final String PAGE = "docs/your-algorithm.md";
  private static final String RATIO = "traffic.rate() / capacity";
  private static final double[] OPTIMUM = {2, 3.2, 4.8};

  @TempDir Path folder;
  private Path rule;
  private Path method;

  @BeforeEach
  void saveTheExamples() throws IOException {
    List<String> code = DocExamples.blocks(PAGE, "java");
    rule = Files.writeString(folder.resolve("MyRule.java"), code.get(0));
    method = Files.writeString(folder.resolve("MyMethod.java"), code.get(1));
  }

  private Path changed(Path example, String from, String to) throws IOException {
    String code = Files.readString(example);
    assertThat(code).contains(from);
    Path copy = Files.createTempDirectory(folder, "copy").resolve(example.getFileName());
    return Files.writeString(copy, code.replace(from, to));
  }

  private static Cli run(String line, Object... more) {
    return Cli.run(Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray());
  }

  private static String refusal(Path plugin) {
    String name = plugin.endsWith("MyMethod.java") ? "my-method" : "my-rule";
    Cli done = run("run three-flows --method " + name + " --plugin", plugin);
    assertThat(done.status()).as(done.err()).isEqualTo(2);
    assertThat(done.err()).startsWith("The plug-in " + plugin).doesNotContain("bug", "\tat ");
    return done.err();
  }

  @Test
  void everyRunOnThePageConverges() throws IOException {
    List<String> commands =
        Cli.examples(PAGE).stream().filter(line -> line.contains("--plugin")).toList();

    assertThat(commands).hasSize(4);
    for (String command : commands) {
      Cli done = Cli.runExample(command, folder);
      assertThat(done.status()).as(command + done.err()).isZero();
      assertThat(done.json().findValuesAsText("status")).as(command).containsOnly("converged");
      if (command.startsWith("numsim run")) {
        assertThat(done.column("flows", "rate")).containsExactly(OPTIMUM, within(1e-3));
      } else if (command.startsWith("numsim compare")) {
        double[] rounds = done.column("methods", "rounds");
        assertThat(Files.readString(Path.of(PAGE)))
            .contains("in %.0f rounds and `adaptive` in %.0f.".formatted(rounds[1], rounds[0]));
      }
    }
  }

  @Test
  void theTextbookRuleEqualsGradientUnderDelayAndLoss() throws IOException {
    Path textbook =
        changed(
            changed(rule, "power", "step"),
            "Math.max(price, 1e-9) * Math.pow(ratio, settings.get(\"step\"))",
            "Math.max(0, price + settings.get(\"step\") * (traffic.rate() - capacity))");
    String line = "run three-flows --json --rounds 40 --step 0.002 --delay 1 --loss 0.2 --method ";

    assertThat(run(line + "my-rule --plugin", textbook).column("links", "price"))
        .containsExactly(run(line + "gradient").column("links", "price"));
  }

  @Test
  void twoPluginsShareASettingAndJoinTheLists() throws IOException {
    Path other = changed(rule, "my-rule", "other");

    assertThat(run("run --help --plugin", rule, "--plugin=" + other).out())
        .containsPattern("my-rule,\\s+other")
        .containsOnlyOnce("--power");
    assertThat(run("run --help").out()).contains("--plugin").doesNotContain("my-rule");
    Cli both =
        run("compare three-flows --json --rounds 2 --power 0.5 --plugin", rule, "--plugin", other);
    assertThat(both.json().get("methods").findValuesAsText("label")).endsWith("my-rule", "other");
  }

  @Test
  void aWholeMethodHasItsOwnSetting() throws IOException {
    Path own =
        changed(
            method,
            "Common.STEP",
            "new Setting<>(\"gain\", \"\", \"a number\", t -> java.util.Optional.of(Double.valueOf(t)))");
    String line = "run three-flows --json --rounds 5 --method ";

    assertThat(run(line + "my-method --gain 0.002 --plugin", own).column("links", "price"))
        .containsExactly(
            run(line + "gradient --step 0.002").column("links", "price"), within(1e-12));
    assertThat(run(line + "my-method --gain x --plugin", own).err())
        .contains("gain must be a number, not 'x'");
  }

  @Test
  void aJarIsReadThroughItsServiceFile() throws IOException {
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("my-rule.jar");
    tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, rule);
    tool("jar", "cf", folder.resolve("bare.jar"), "-C", classes, ".");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("org.numsim.method.LinkRule"), "MyRule\n");
    tool("jar", "cf", jar, "-C", classes, ".");

    assertThat(run("run three-flows --json --method my-rule --plugin", jar).column("flows", "rate"))
        .containsExactly(OPTIMUM, within(1e-3));
    assertThat(refusal(folder.resolve("bare.jar"))).contains("META-INF/services");
    assertThat(refusal(Files.writeString(folder.resolve("text.jar"), "text")))
        .contains("cannot be read");
  }

  @Test
  void aSavedScenarioNamesItsPluginAndASavedResultNeedsNone() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("saved.yaml"),
            """
            settings: {power: 0.5, method: my-rule}
            links: [{id: L, capacity: 3}]
            flows: [{id: a, path: [L]}]
            """);
    Cli done = run("run --json", scenario, "--plugin", rule);
    Path result = Files.writeString(folder.resolve("result.json"), done.out());

    assertThat(done.json().at("/parameters/power").asDouble()).isEqualTo(0.5);
    assertThat(run("run", scenario).err()).contains("saved.yaml:1", "'my-rule'", "--plugin");
    assertThat(run("solve --json", result).column("flows", "rate")[0]).isCloseTo(3, within(1e-5));
  }

  @Test
  void aScenarioCannotLoadAPlugin() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("loads.yaml"),
            "settings: {plugin: MyRule.java}\nlinks: [{id: L, capacity: 3}]\nflows: [{path: [L]}]");

    assertThat(run("run", scenario).err()).contains("there is no setting 'plugin'");
  }

  @Test
  void aFileThatCannotBeUsedIsExplained() throws IOException {
    assertThat(refusal(changed(rule, RATIO, "load"))).contains("MyRule.java:15: error");
    assertThat(refusal(changed(rule, " implements LinkRule", ""))).contains("no public class");
    assertThat(refusal(folder.resolve("Missing.java"))).contains("not found");
    assertThat(refusal(folder.resolve("rule.py"))).contains(".java file or a .jar");
  }

  @Test
  void aNameThatIsTakenIsRefused() throws IOException {
    assertThat(refusal(changed(rule, "my-rule", "gradient"))).contains("a built-in method");
    assertThat(refusal(changed(rule, "my-rule", "a,b"))).contains("lower-case letters");
    assertThat(refusal(changed(rule, "power", "alpha"))).contains("its own --alpha");
    assertThat(refusal(changed(rule, "power", "vary"))).contains("its own --vary");
    assertThat(run("run three-flows --plugin", rule, "--plugin", changed(rule, "1e-9", "1")).err())
        .contains("the name of a method in " + rule);
  }

  @Test
  void aRuleThatFailsIsNamedAsTheCause() throws IOException {
    assertThat(refusal(changed(rule, RATIO, "1 / (int) first")))
        .contains("MyRule.java:15", "ArithmeticException");
    assertThat(refusal(changed(rule, RATIO, "0 / first"))).contains("NaN as the price of link L1");
    assertThat(refusal(changed(rule, RATIO, "-1"))).contains("0 or more");
  }

  @Test
  void soIsAWholeMethod() throws IOException {
    assertThat(refusal(changed(method, "link < prices.length", "link <= prices.length")))
        .contains("step(), at MyMethod.java:33", "ArrayIndexOutOfBounds");
    assertThat(refusal(changed(method, "orElse(0.01)", "orElse(Double.NaN)"))).contains("NaN as");
    assertThat(refusal(changed(method, "State(rates, prices)", "State(rates, new double[1])")))
        .contains("1 prices for 3 links");
  }
}
