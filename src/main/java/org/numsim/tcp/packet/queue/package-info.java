/** How each queue chooses the packets to drop or mark. Start at {@code QueueDiscipline}. */
@NullMarked
package org.numsim.tcp.packet.queue;

import org.jspecify.annotations.NullMarked;
