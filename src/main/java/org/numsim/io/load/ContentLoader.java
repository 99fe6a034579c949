package org.numsim.io.load;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.format.FileRole;
import org.numsim.io.format.UnknownFormat;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Topology;

/** Reads one file, in whatever role: decides its format, and lets that format read it. */
final class ContentLoader {
  private ContentLoader() {}

  /**
   * Reads the file.
   *
   * @param topology the links that the file's flows will use; null if the role needs links
   */
  static FileContent load(
      ReadContext context, InputFile input, FileRole role, @Nullable Topology topology) {
    FileProbe probe = new FileProbe(context, input, role, topology);
    List<FileFormat> surest = FormatCatalogue.surest(probe);
    FileFormat named = named(probe, surest);
    if (named != null) {
      return named.read(probe);
    }
    if (surest.isEmpty()) {
      throw UnknownFormat.refusal(probe, FormatCatalogue.names());
    }
    if (surest.size() > 1) {
      throw input.error(0, ambiguity(context, surest));
    }
    return surest.get(0).read(probe);
  }

  /** The format that {@code --format} names for this file, or null. */
  private static @Nullable FileFormat named(FileProbe probe, List<FileFormat> surest) {
    ReadContext context = probe.context();
    for (FileFormat format : FormatCatalogue.READABLE) {
      if (!context.unusedFormats().contains(format.name())) {
        continue;
      }
      boolean detected = surest.contains(format);
      // A scenario passes the option on to the file that it names for its links.
      boolean passedOn =
          probe.role() == FileRole.MAIN && probe.hasScenarioKey() && !probe.isTable();
      if (detected || (format.givesOnlyDemands() != probe.role().needsLinks() && !passedOn)) {
        if (!detected) {
          refuseIfCertain(probe, surest, format);
        }
        context.markFormatUsed(format.name());
        return format;
      }
    }
    return null;
  }

  /** A file with the signature of one format is not read as another that does not fit it. */
  private static void refuseIfCertain(FileProbe probe, List<FileFormat> surest, FileFormat named) {
    for (FileFormat other : surest) {
      if (FormatCatalogue.READABLE.contains(other)
          && other.confidence(probe) == Confidence.CERTAIN
          && named.confidence(probe) == Confidence.NONE) {
        throw probe
            .input()
            .error(
                0,
                "its format is %s, not %s. Leave out --format."
                    .formatted(other.name(), named.name()));
      }
    }
  }

  private static String ambiguity(ReadContext context, List<FileFormat> formats) {
    // The option must keep what it says about the other file.
    String given = context.options().format();
    String option = "--format " + (given == null ? "" : given + ",");
    return "it is ambiguous: it looks like %s. Choose with %s."
        .formatted(
            formats.stream().map(FileFormat::description).collect(joining(", and also like ")),
            formats.stream().map(format -> option + format.name()).collect(joining(" or ")));
  }
}
