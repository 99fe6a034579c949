package org.numsim.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.numsim.chart.Chart;
import org.numsim.io.AtomicFile;
import org.numsim.report.ResultFolder;

/**
 * Removes the tables, charts and report that an earlier result left in a folder. The user may also
 * have a links.csv or a report.html there, so a file is removed only if its first bytes match
 * numsim's file of that name.
 */
final class StaleFiles {
  private static final int BYTES_READ = 1024;

  /**
   * The start of a PNG of 1600 × 900 RGB pixels whose data directly follows the header. Other tools
   * put metadata in between.
   */
  private static final String CHART =
      "\\x89PNG.{8}IHDR\\x00\\x00\\x06\\x40\\x00\\x00\\x03\\x84\\x08\\x02.{11}IDAT";

  private StaleFiles() {}

  /** Each file's name, and a pattern for its first bytes that holds for every release. */
  private static Map<String, String> beginnings() {
    Map<String, String> beginnings = new TreeMap<>();
    beginnings.put("flows.csv", "id,path,weight,alpha,min,max,rate,price,label");
    beginnings.put(ResultFolder.PATHS, "flow,path,rate,price,label");
    beginnings.put("links.csv", "id,from,to,capacity,load,price,label");
    beginnings.put("trace.csv", "(round|time),utility,gap,residual");
    beginnings.put("compare.csv", "method,status,error,rounds to 1e-3,");
    beginnings.put("sweep.csv", "[^\n]*,status,method,rounds,error,utility,total rate");
    beginnings.put(
        "report.html",
        "<!DOCTYPE html>.*<style>\nbody \\{ font: 16px/1.5 system-ui, Arial, sans-serif; color: #1f2328;");
    beginnings.put("compare.png", CHART);
    beginnings.put("sweep.png", CHART);
    for (Chart chart : Chart.values()) {
      beginnings.put(chart.fileName() + ".png", CHART);
    }
    return beginnings;
  }

  /**
   * Removes the stale files, except those in {@code keep} and the inputs, and returns their names.
   */
  static List<String> remove(Path folder, List<String> keep, List<Path> inputs) {
    List<String> removed = new ArrayList<>();
    for (Map.Entry<String, String> kind : beginnings().entrySet()) {
      Path file = folder.resolve(kind.getKey());
      try {
        if (!keep.contains(kind.getKey())
            && begins(file, kind.getValue())
            && !AtomicFile.isAmong(inputs, file)) {
          Files.delete(file);
          removed.add(kind.getKey());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(
            file + ": cannot remove this file of an earlier result. Choose another folder.", e);
      }
    }
    return removed;
  }

  private static boolean begins(Path file, String pattern) throws IOException {
    // numsim makes no symbolic links, so a link is the user's.
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(file)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      String first = new String(stream.readNBytes(BYTES_READ), StandardCharsets.ISO_8859_1);
      return Pattern.compile(pattern, Pattern.DOTALL).matcher(first).lookingAt();
    }
  }
}
