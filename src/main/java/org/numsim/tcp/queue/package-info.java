/** The queue disciplines, one in each file. Start at {@code QueueLaw}, and then {@code Red}. */
@NullMarked
package org.numsim.tcp.queue;

import org.jspecify.annotations.NullMarked;
