package org.numsim.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.cli.Cli;

class StaleFilesTest {
  @TempDir Path out;

  private Cli write(String command) {
    Cli cli =
        Cli.run(Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", out)).toArray());
    assertThat(cli.status()).as(cli.err()).isZero();
    return cli;
  }

  @Test
  void aFolderHoldsOnlyTheLatestResult() {
    write("run three-flows --method drift-plus-penalty --bounds --rounds 5");
    assertThat(out.toFile().list()).contains("bounds.png", "virtual-queues.png");

    write("tcp lesson-12-reno-round-trips --duration 1");
    assertThat(out.toFile().list())
        .contains("windows.png", "report.html")
        .doesNotContain("bounds.png", "virtual-queues.png");

    assertThat(write("solve three-flows").out()).containsPattern("Removed.*report.html");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("result.json", "flows.csv", "links.csv");

    write("compare three-flows --methods adaptive");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("result.json", "compare.csv", "compare.png");

    write("sweep three-flows --vary capacity:L1=8,9");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("result.json", "sweep.csv", "sweep.png");

    write("solve three-flows");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("result.json", "flows.csv", "links.csv");
  }

  @Test
  void theUsersFilesStayEvenUnderTheSameNames() throws IOException {
    Files.writeString(out.resolve("report.html"), "<!DOCTYPE html>\n<h1>My report</h1>");
    Files.writeString(out.resolve("links.csv"), "id,from,to,capacity\nL,A,B,5\n");
    Files.writeString(out.resolve("trace.csv"), "");
    Files.writeString(out.resolve("notes.txt"), "mine");
    Files.createDirectory(out.resolve("prices.png"));
    var drawing = new BufferedImage(640, 480, BufferedImage.TYPE_INT_RGB);
    ImageIO.write(drawing, "png", out.resolve("rates.png").toFile());
    List<String> mine = List.of(out.toFile().list());

    assertThat(write("compare three-flows --methods adaptive").out()).doesNotContain("Removed");

    assertThat(out.toFile().list()).containsAll(mine);
  }

  @Test
  void anEarlierTableStaysWhenItIsAnInput() {
    write("solve three-flows");

    Cli cli = Cli.run("compare", out.resolve("links.csv"), "--methods", "adaptive", "--out", out);

    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(out.toFile().list()).contains("links.csv").doesNotContain("flows.csv");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need special rights there")
  void aLinkStaysAndNeverLeadsOverAnInput() throws IOException {
    write("solve three-flows");
    Path kept = Files.move(out.resolve("flows.csv"), out.resolve("kept.csv"));
    Path link = Files.createSymbolicLink(out.resolve("flows.csv"), kept);
    Path input = Files.writeString(out.resolve("net.csv"), "from,to,capacity\nA,B,5\n");
    Files.createSymbolicLink(out.resolve("report.html"), input);

    write("compare three-flows --methods adaptive");

    assertThat(link).isSymbolicLink().exists();
    assertThat(Cli.run("run", input, "--out", out).status()).isEqualTo(2);
    assertThat(input).hasContent("from,to,capacity\nA,B,5\n");
  }
}
