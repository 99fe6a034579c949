package org.numsim.network;

/** A method cannot take a problem or a setting. The message says why, and what to use instead. */
public final class RefusedException extends IllegalArgumentException {
  /** The message is for the user: the reason, then an alternative. */
  public RefusedException(String message) {
    super(message);
  }
}
