package org.numsim.io.load;

import org.jspecify.annotations.Nullable;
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
    FileFormat format = FormatCatalogue.surest(probe);
    if (format == null) {
      throw UnknownFormat.refusal(probe);
    }
    return format.read(probe);
  }
}
