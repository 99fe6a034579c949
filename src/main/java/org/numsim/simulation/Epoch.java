package org.numsim.simulation;

/**
 * The stretch of a run from its start, or from one change, to the next change.
 *
 * @param change what happened, in a few words; "start" for the first
 * @param settling the time from {@code at} after which the certificate held until the epoch ended;
 *     NaN if it did not hold at the end
 */
public record Epoch(double at, String change, double settling) {}
