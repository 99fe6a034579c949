package org.numsim.chart.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.chart.Axis;
import org.numsim.chart.ChartFixtures;
import org.numsim.chart.Export;
import org.numsim.chart.Item;
import org.numsim.chart.Picture;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Theme;
import org.numsim.chart.data.Contours;
import org.numsim.chart.data.SeriesPoints;
import org.numsim.chart.draw.AxisScale;
import org.numsim.chart.draw.DrawingSurface;
import org.w3c.dom.Document;

class PlotTest {
  private static Plot plot(Axis y, Series... series) {
    return new Plot("Title", Axis.linear("t"), y, List.of(series));
  }

  private static Series line(String name, int colour, double... y) {
    return Series.of(name, SeriesPoints.evenlySpaced(0, y.length - 1, y.length), y, colour);
  }

  private static List<String> labels(Axis axis, double... data) {
    return AxisScale.fit(axis, List.of(data), 0).ticks(5).stream()
        .map(AxisScale.AxisTick::label)
        .toList();
  }

  @Test
  void ticksAreRoundAndShareOneNotation() {
    assertThat(labels(Axis.linear(""), 0, 0.9)).containsExactly("0", "0.2", "0.4", "0.6", "0.8");
    assertThat(labels(Axis.linear(""), 0, 3.5e-30)).containsExactly("0", "1e-30", "2e-30", "3e-30");
    assertThat(labels(Axis.linear("").inWholeNumbers(), 0, 2)).containsExactly("0", "1", "2");
    assertThat(labels(Axis.log(""), 1e-12, 0, 1e-9))
        .containsExactly("1e-12", "1e-11", "1e-10", "1e-9");
  }

  @Provide
  Arbitrary<double[]> awkward() {
    return Arbitraries.of(
            0.0,
            1.0,
            1 + 1e-15,
            -3.0,
            1e-30,
            1e-310,
            7e300,
            Double.MAX_VALUE,
            -Double.MAX_VALUE,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY)
        .array(double[].class)
        .ofMaxSize(5);
  }

  @Property(seed = "1", tries = 150)
  void anyNumbersGetLabelledAxesAtAnySize(
      @ForAll("awkward") double[] values,
      @ForAll boolean log,
      @ForAll @IntRange(max = 500) int width,
      @ForAll @IntRange(max = 300) int height) {
    Axis axis = log ? Axis.log("y") : Axis.linear("y");
    assertThat(labels(axis, values)).hasSizeBetween(1, 12).doesNotHaveDuplicates();
    Plot plot = new Plot("Title", axis, axis, List.of(Series.of("s", values, values, 0)));
    BufferedImage image = plot.render(width, height, 1, Theme.DARK.scaled(1.4)).image();
    assertThat(image.getRGB(0, 0)).isEqualTo(Theme.DARK.background().getRGB());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1, 1e200})
  void linesAreDrawnWhateverTheirSize(double unit) {
    for (Axis axis : List.of(Axis.linear("y"), Axis.log("y"))) {
      Plot plot = plot(axis, line("s", 1, unit, 3 * unit, Double.NaN, 0, 2 * unit).unlisted());
      assertThat(ChartFixtures.pixels(ChartFixtures.render(plot).image(), Theme.LIGHT.colour(1)))
          .isGreaterThan(200);
    }
  }

  @Test
  void equalLinesAllShowTheirColours() {
    Plot plot =
        plot(
            Axis.linear("y"),
            line("a", 0, 1, 2).unlisted(),
            line("b", 1, 1, 2).unlisted(),
            line("c", 2, 1, 2 + 1e-6).unlisted());
    BufferedImage image = plot.render(600, 400, 2, Theme.LIGHT).image();
    long[] pixels =
        IntStream.range(0, 3)
            .mapToLong(k -> ChartFixtures.pixels(image, Theme.LIGHT.colour(k)))
            .sorted()
            .toArray();
    assertThat(pixels[0]).isPositive().isGreaterThan(pixels[2] / 2);
  }

  @Test
  void aLowPlotHasMoreThanTwoTicks() {
    Plot plot = plot(Axis.linear("y").between(0, 8.4), line("s", 0, 0, 8));
    assertThat(new Export(600, 150, Theme.LIGHT).svg(plot)).contains(">2<", ">4<", ">6<", ">8<");
  }

  @Test
  void aLongNameGoesAboveALowPlotAndStaysWhole() {
    String name = "pinned: backpressure, v 100, and some more words";
    Plot plot = plot(Axis.linear("y"), line(name, 0, 1, 2));
    PlotHits hits = (PlotHits) plot.render(600, 200, 1, Theme.LIGHT).hits();
    assertThat(hits.areas().get(0).box().getWidth()).isGreaterThan(500);
    assertThat(new Export(600, 200, Theme.LIGHT).svg(plot)).contains(name);
  }

  @Test
  void theLabelOfAPeakLeavesTheLineWhole() {
    Series early =
        Series.of("s", new double[] {0, 1, 1, 10}, new double[] {9, 9, 0, 0}, 1).unlisted();
    Axis axis = Axis.linear("y").between(0, 1);
    // Only the line of a flow or a link gets the label.
    Plot labelled = plot(axis, early.about(Item.flow("s")));
    assertThat(Export.SLIDE.svg(labelled)).contains("peak 9");
    assertThat(ChartFixtures.pixels(ChartFixtures.render(labelled).image(), Theme.LIGHT.colour(1)))
        .isEqualTo(
            ChartFixtures.pixels(
                ChartFixtures.render(plot(axis, early)).image(), Theme.LIGHT.colour(1)));
  }

  @Test
  void aLowPlotKeepsItsUnitAndTheLabelsOfCloseMarkers() {
    List<Plot.Marker> markers =
        List.of(
            new Plot.Marker(0.43, "L2 becomes 8"),
            new Plot.Marker(0.52, "L1 becomes 10"),
            new Plot.Marker(0.84, "L1 becomes 8"));
    Plot plot =
        new Plot(
            "Prices",
            "",
            Axis.linear("t"),
            Axis.linear("Price (marking probability)"),
            List.of(line("s", 0, 1, 2)),
            markers);
    assertThat(new Export(600, 160, Theme.LIGHT).svg(plot))
        .contains(">marking probability<", "L2 becomes 8", "L1 becomes 10", "L1 becomes 8");
  }

  @Test
  void aLonePointIsADot() {
    Series lone = Series.of("s", new double[] {2}, new double[] {5}, 1).unlisted();
    BufferedImage image = ChartFixtures.render(plot(Axis.linear("y"), lone)).image();
    assertThat(ChartFixtures.pixels(image, Theme.LIGHT.colour(1))).isGreaterThan(10);
  }

  @Test
  void thinningKeepsEveryPeak() {
    double[] y = new double[20_000];
    y[7777] = 1;
    y[12_345] = -1;
    Series series = line("s", 0, y);
    AxisScale across = AxisScale.fit(Axis.linear(""), List.of(series.x()), 0);
    ScaledSeries thin =
        ScaledSeries.of(series, across, AxisScale.fit(Axis.linear(""), List.of(y), 0), 100);
    assertThat(thin.y()).hasSizeLessThan(410).contains(0, 1);
    assertThat(thin.x()).isSorted();
  }

  @Test
  void aClickFindsTheLineUnderIt() {
    Plot plot =
        plot(
            Axis.linear("y").between(0, 10),
            line("low", 0, 2, 2).about(Item.flow("low")).unlisted(),
            line("high", 1, 8, 8).about(Item.link("high")).unlisted());
    Picture.Rendering drawn = plot.render(600, 400, 2, Theme.LIGHT);
    int row = 0;
    while (drawn.image().getRGB(600, row) != Theme.LIGHT.colour(1).getRGB()) {
      row++;
    }
    assertThat(drawn.hits().at(300, row / 2.0)).contains(Item.link("high"));
    assertThat(drawn.hits().at(300, row / 2.0 + 60)).isEmpty();
    assertThat(ChartFixtures.clickable(plot)).contains(Item.flow("low"));
  }

  @Test
  void longNamesKeepBothEnds() {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    String fitted = DrawingSurface.fitted("Frankfurt am Main to Saint Petersburg 2", font, 120);
    assertThat(fitted).startsWith("Frank").contains("…").endsWith(" 2");
    assertThat(DrawingSurface.widthOf(fitted, font))
        .isLessThanOrEqualTo(120)
        .isCloseTo(120, within(25.0));
  }

  @Test
  void exportsPngAndSvg(@TempDir Path folder) throws Exception {
    Plot plot = plot(Axis.linear("y"), line("a <b> & λ", 0, 1, 2));
    Export export = new Export(500, 300, Theme.DARK);
    export.png(plot, folder.resolve("p.png"));
    export.svg(plot, folder.resolve("p.svg"));
    assertThat(ImageIO.read(folder.resolve("p.png").toFile()).getWidth()).isEqualTo(1000);
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
    parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    Document svg = parsers.newDocumentBuilder().parse(folder.resolve("p.svg").toFile());
    assertThat(svg.getDocumentElement().getAttribute("viewBox")).isEqualTo("0 0 500 300");
    assertThat(svg.getDocumentElement().getTextContent()).contains("Title", "a <b> & λ");
  }

  @Test
  void exportsCsvInColumnsWhenItCan(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("p.csv");
    Series first = line("=a", 0, 1, Double.NaN);
    Export.csv(
        plot(Axis.linear("y"), first, line("b", 1, 3, 4), Series.key("key", Series.Style.DASHED)),
        file);
    assertThat(Files.readAllLines(file)).containsExactly("t,'=a,b", "0.0,1.0,3.0", "1.0,,4.0");
    Export.csv(plot(Axis.linear("y"), line("b", 1, 3, 4), SeriesPoints.single("c", 7, 8, 0)), file);
    assertThat(Files.readAllLines(file))
        .containsExactly("Series,t,y", "b,0.0,3.0", "b,1.0,4.0", "c,7.0,8.0");
  }

  @Test
  void contoursFollowTheirLevels() {
    double[] grid = SeriesPoints.evenlySpaced(-1, 1, 41);
    double[][] bowl = new double[41][];
    Arrays.setAll(bowl, i -> Arrays.stream(grid).map(y -> grid[i] * grid[i] + y * y).toArray());
    Series rings = Contours.of("", grid, grid, bowl);
    assertThat(rings.x()).hasSizeGreaterThan(300);
    for (int k = 0; k < rings.x().length; k += 3) {
      assertThat(Math.hypot(rings.x()[k], rings.y()[k]))
          .isCloseTo(Math.hypot(rings.x()[k + 1], rings.y()[k + 1]), within(0.003));
    }
  }
}
