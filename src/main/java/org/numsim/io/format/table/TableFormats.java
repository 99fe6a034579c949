package org.numsim.io.format.table;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.io.format.FileFormat;

/** Lists the formats of tables. */
@API(status = API.Status.INTERNAL)
public final class TableFormats {
  public static final List<FileFormat> ALL =
      List.of(
          new EntryTableFormat(),
          new MatrixCodeFormat(),
          new RoutingMatrixFormat(),
          new AdjacencyMatrixFormat(),
          new TrafficMatrixFormat(),
          new DemandListFormat(),
          new EdgeListFormat());

  private TableFormats() {}
}
