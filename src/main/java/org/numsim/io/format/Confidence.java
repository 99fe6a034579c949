package org.numsim.io.format;

import org.apiguardian.api.API;

/** How sure a format is that a file is its own, from least to most. */
@API(status = API.Status.INTERNAL)
public enum Confidence {
  /** The file is not in this format. */
  NONE,
  /** Only the shape of the text, or the file's name, fits. */
  POSSIBLE,
  /** The file has keys, columns or phrases that are typical of this format. */
  LIKELY,
  /** The file has a signature, such as its first word or its XML root. No other format is asked. */
  CERTAIN;

  /** This confidence if the condition holds, else {@link #NONE}. */
  public Confidence when(boolean condition) {
    return condition ? this : NONE;
  }
}
