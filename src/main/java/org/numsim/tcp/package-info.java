/**
 * TCP as a solver: a network as sources and queues, and the problem that they solve. Start at
 * {@link org.numsim.tcp.TcpModel}, and then {@link org.numsim.tcp.Fluid}, which runs it.
 * Sub-packages work in packets and seconds.
 */
@NullMarked
package org.numsim.tcp;

import org.jspecify.annotations.NullMarked;
