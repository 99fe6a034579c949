package org.numsim.tcp.packet;

import org.apiguardian.api.API;

/**
 * Totals since time 0. The first six arrays are by subflow, and the others by link. The difference
 * between two of these, divided by the time between them, gives rates and means.
 *
 * @param sent packets sent, with retransmissions
 * @param delivered packets of new data that have been acknowledged
 * @param lost the subflow's packets that links have dropped
 * @param cuts how often a loss, a mark or a timeout has reduced the window. A flow's first subflow
 *     also counts the cuts of those that have ended
 * @param windowSeconds the time integral of the window, which is 0 while the subflow is inactive
 * @param roundTripSeconds the same for the smoothed round trip
 * @param arrived packets that reached the link, including those that it dropped
 * @param departed packets that the link has finished sending
 * @param queueSeconds the time integral of the packets waiting, without the one being sent
 */
@API(status = API.Status.INTERNAL)
public record PacketCounters(
    long[] sent,
    long[] delivered,
    long[] lost,
    long[] cuts,
    double[] windowSeconds,
    double[] roundTripSeconds,
    long[] arrived,
    long[] departed,
    long[] dropped,
    long[] marked,
    double[] queueSeconds) {}
