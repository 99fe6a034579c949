package org.numsim.tcp;

/**
 * A fluid model at one time, or its average over some. Nobody writes to the arrays. A flow with
 * several paths has the total of their rates and windows, and their mean round trip by rate.
 *
 * @param rates in the scenario's unit
 * @param windows in packets
 * @param roundTrips in seconds, with queueing; NaN for a flow that is not running
 * @param prices a probability of a loss or mark, or a queueing delay in seconds
 * @param queues in packets
 */
public record Reading(
    double[] rates, double[] windows, double[] roundTrips, double[] prices, double[] queues) {}
