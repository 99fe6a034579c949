package org.numsim.io.format.own;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.io.format.FileFormat;

/** Lists the formats of the files that numsim itself writes. */
@API(status = API.Status.INTERNAL)
public final class OwnFormats {
  public static final List<FileFormat> ALL = List.of(new ResultFormat(), new ScenarioFormat());

  private OwnFormats() {}
}
