/**
 * A discrete-event simulator of TCP packets; see docs/packets.md. Start at {@code PacketSimulator},
 * and then {@code Sender} and {@code PacketLink}.
 */
@NullMarked
package org.numsim.tcp.packet;

import org.jspecify.annotations.NullMarked;
