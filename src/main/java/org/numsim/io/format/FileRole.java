package org.numsim.io.format;

import org.apiguardian.api.API;

/** Why a file is being read. The same table can mean links in one role and demands in another. */
@API(status = API.Status.INTERNAL)
public enum FileRole {
  /** It is the file that the user opened. */
  MAIN,
  /** A scenario names it under {@code links}. */
  LINKS,
  /** A scenario names it under {@code links}, and also has the key {@code duplex}. */
  LINKS_WITH_DUPLEX,
  /** A scenario names it under {@code flows}. */
  FLOWS,
  /** The option {@code --demands} names it. */
  DEMANDS;

  /** Whether the file must give links. If not, it must give flows for links that are known. */
  public boolean needsLinks() {
    return this != FLOWS && this != DEMANDS;
  }
}
