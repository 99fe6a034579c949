package org.numsim.io.load;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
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

  /**
   * The format with the highest confidence, or null if all have none. Among equals, the first in
   * the list wins.
   */
  static @Nullable FileFormat surest(FileProbe probe) {
    FileFormat surest = null;
    Confidence highest = Confidence.NONE;
    for (FileFormat format : ALL) {
      Confidence confidence = format.confidence(probe);
      if (confidence == Confidence.CERTAIN) {
        return format;
      }
      if (confidence.compareTo(highest) > 0) {
        surest = format;
        highest = confidence;
      }
    }
    return surest;
  }
}
