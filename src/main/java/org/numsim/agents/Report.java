package org.numsim.agents;

/**
 * What a flow tells each link on its path, or the total of what a link has been told.
 *
 * @param rate in a total, the load
 * @param sensitivity hops · |dx/dq|; in a total, a bound on the dual's curvature at that link
 * @param marginal U′ at the rate; in a total, the least
 */
public record Report(double rate, double sensitivity, double marginal) {}
