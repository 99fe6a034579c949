/**
 * Connects the TCP models, which count in seconds, to the run loop. Start at {@code TcpRun}, and
 * then {@code FluidRun} or {@code PacketRun}.
 */
@NullMarked
package org.numsim.method.timed;

import org.jspecify.annotations.NullMarked;
