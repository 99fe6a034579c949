package org.numsim.io.load;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.format.UnsupportedFormats;
import org.numsim.io.format.graph.GraphFormats;
import org.numsim.io.format.network.NetworkFormats;
import org.numsim.io.format.own.OwnFormats;
import org.numsim.io.format.research.ResearchFormats;
import org.numsim.io.format.table.TableFormats;
import org.numsim.network.RefusedException;

/** Lists the formats, and picks the one that is surest of a file. */
@API(status = API.Status.INTERNAL)
public final class FormatCatalogue {
  /**
   * The formats that can be read. Tables come last, because almost any text can be split into
   * cells.
   */
  static final List<FileFormat> READABLE =
      Stream.of(
              GraphFormats.ALL,
              NetworkFormats.ALL,
              ResearchFormats.ALL,
              OwnFormats.ALL,
              TableFormats.ALL)
          .flatMap(List::stream)
          .toList();

  private static final List<FileFormat> ALL =
      Stream.concat(UnsupportedFormats.ALL.stream(), READABLE.stream()).toList();

  private FormatCatalogue() {}

  /** The names that {@code --format} accepts, sorted. */
  public static List<String> names() {
    return READABLE.stream().map(FileFormat::name).sorted().toList();
  }

  /** Throws a {@link RefusedException} unless each name between the commas is a format's. */
  public static void requireKnown(String option) {
    for (String name : option.split(",", -1)) {
      if (!names().contains(name)) {
        throw new RefusedException(
            "--format must be one of " + String.join(", ", names()) + ", not '" + name + "'.");
      }
    }
  }

  /** The names of the formats for a demand file, or of those for a file that gives links. */
  public static List<String> names(boolean demands) {
    return READABLE.stream()
        .filter(format -> format.givesOnlyDemands() == demands)
        .map(FileFormat::name)
        .sorted()
        .toList();
  }

  /**
   * The formats with the highest confidence; empty if all have none. There are several only if the
   * file could be read in several ways.
   */
  static List<FileFormat> surest(FileProbe probe) {
    List<FileFormat> surest = new ArrayList<>();
    Confidence highest = Confidence.POSSIBLE;
    for (FileFormat format : ALL) {
      Confidence confidence = format.confidence(probe);
      if (confidence == Confidence.CERTAIN) {
        return List.of(format);
      }
      if (confidence.compareTo(highest) > 0) {
        surest.clear();
        highest = confidence;
      }
      if (confidence == highest) {
        surest.add(format);
      }
    }
    // A format that cannot be read is no choice, so its refusal stands.
    return surest.isEmpty() || READABLE.contains(surest.get(0)) ? surest : surest.subList(0, 1);
  }
}
