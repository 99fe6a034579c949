package org.numsim.io.format.research;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.io.format.FileFormat;

/** Lists the formats of research simulators, topology generators and traffic data sets. */
@API(status = API.Status.INTERNAL)
public final class ResearchFormats {
  public static final List<FileFormat> ALL =
      List.of(
          new NdnsimFormat(),
          new BriteFormat(),
          new PyntmFormat(),
          new RocketfuelMapFormat(),
          RocketfuelLinksFormat.WEIGHTS,
          RocketfuelLinksFormat.LATENCIES,
          new HpccFormat(),
          new HpccFlowsFormat(),
          new InetFormat(),
          new MatrixSeriesFormat());

  private ResearchFormats() {}
}
