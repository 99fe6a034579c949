package org.numsim.io.format.graph;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.io.format.FileFormat;

/** Lists the formats of general graph tools. */
@API(status = API.Status.INTERNAL)
public final class GraphFormats {
  public static final List<FileFormat> ALL =
      List.of(new GraphmlFormat(), new NodeLinkFormat(), new DotFormat(), new GmlFormat());

  private GraphFormats() {}
}
