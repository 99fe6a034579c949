package org.numsim.io.format.network;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.io.format.FileFormat;

/** Lists the formats of network simulators, planning tools and data sets. */
@API(status = API.Status.INTERNAL)
public final class NetworkFormats {
  public static final List<FileFormat> ALL =
      List.of(new RepetitaFormat(), new SndlibFormat(), new Net2PlanFormat());

  private NetworkFormats() {}
}
