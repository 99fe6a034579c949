/**
 * How each protocol sets its window, packet by packet. Start at {@code CongestionControl}, and then
 * {@code RenoControl}.
 */
@NullMarked
package org.numsim.tcp.packet.protocol;

import org.jspecify.annotations.NullMarked;
