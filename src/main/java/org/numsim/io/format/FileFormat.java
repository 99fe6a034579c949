package org.numsim.io.format;

import org.apiguardian.api.API;
import org.numsim.io.InputException;

/**
 * One kind of file that numsim recognises. An implementation has no state. To add one, write it in
 * the sub-package of its family and add it to that package's list.
 */
@API(status = API.Status.INTERNAL)
public interface FileFormat {
  /** A short, unique name in lower case, such as {@code graphml}. */
  String name();

  /** What a message calls a file in this format, such as "an edge list". */
  default String description() {
    return "the format " + name();
  }

  /**
   * Whether it never has links, so that {@code --format} with its name is about the demand file.
   */
  default boolean givesOnlyDemands() {
    return false;
  }

  /**
   * How sure this format is that the file is its own. It must not throw, warn or open other files.
   */
  Confidence confidence(FileProbe probe);

  /**
   * Reads the file, and reports its assumptions to the probe's context.
   *
   * @throws InputException if the file is not valid in this format
   */
  FileContent read(FileProbe probe);
}
