package org.numsim.chart;

import java.awt.Dimension;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.io.AtomicFile;
import org.numsim.io.Csv;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes pictures as PNG or SVG, and a plot's numbers as CSV. */
public record Export(int width, int height, Theme theme) {
  /** The shape of a slide, with text that can be read from the back of a room. */
  public static final Export SLIDE = new Export(800, 450, Theme.LIGHT.scaled(1.2));

  private static final int PNG_DENSITY = 2;

  /** Writes a PNG that has twice as many pixels in each direction as the width and height say. */
  public void png(Picture picture, Path file) {
    AtomicFile.bytes(
        file,
        stream -> {
          try (ImageOutputStream out = new MemoryCacheImageOutputStream(stream)) {
            ImageIO.write(picture.render(width, height, PNG_DENSITY, theme).image(), "png", out);
          }
        });
  }

  /** Writes an SVG in which text is stored as text, not as outlines. */
  public void svg(Picture picture, Path file) {
    String svg = svg(picture);
    AtomicFile.text(file, writer -> writer.write(svg));
  }

  /** The picture as an SVG document. */
  public String svg(Picture picture) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(width, height));
    picture.paint(graphics, width, height, theme);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    NodeList texts = root.getElementsByTagName("text");
    for (int k = 0, count = texts.getLength(); k < count; k++) {
      ((Element) texts.item(k))
          .setAttribute("font-family", String.join(", ", DrawingSurface.FAMILIES) + ", sans-serif");
    }
    StringWriter text = new StringWriter();
    try {
      graphics.stream(root, text, false, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Batik names an external DTD, which XML tools would try to fetch.
    return text.toString().replaceFirst("<!DOCTYPE[^>]*>\\s*", "");
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .getDOMImplementation()
          .createDocument("http://www.w3.org/2000/svg", "svg", null);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Writes a column for each series if all have the same x values. Otherwise writes a row for each
   * point.
   */
  public static void csv(Plot plot, Path file) {
    List<Series> all = plot.series().stream().filter(series -> series.x().length > 0).toList();
    boolean shared =
        !all.isEmpty()
            && all.stream().allMatch(series -> Arrays.equals(series.x(), all.get(0).x()));
    AtomicFile.text(
        file,
        writer -> {
          if (shared) {
            columns(plot, all, new Csv(writer));
          } else {
            points(plot, all, new Csv(writer));
          }
        });
  }

  private static void columns(Plot plot, List<Series> all, Csv csv) throws IOException {
    List<Object> row = new ArrayList<>(List.of(plot.x().title()));
    all.forEach(series -> row.add(series.name()));
    csv.row(row);
    for (int k = 0; k < all.get(0).x().length; k++) {
      row.clear();
      row.add(all.get(0).x()[k]);
      for (Series series : all) {
        row.add(series.y()[k]);
      }
      csv.row(row);
    }
  }

  private static void points(Plot plot, List<Series> all, Csv csv) throws IOException {
    csv.row("Series", plot.x().title(), plot.y().title());
    for (Series series : all) {
      for (int k = 0; k < series.x().length; k++) {
        csv.row(series.name(), series.x()[k], series.y()[k]);
      }
    }
  }
}
