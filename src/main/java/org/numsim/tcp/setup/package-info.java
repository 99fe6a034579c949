/**
 * Turns a scenario's flows and links into sources and queues, fills in what it leaves out, and
 * finds where they rest. Start at {@code SourceSetup} and {@code QueueSetup}.
 */
@NullMarked
package org.numsim.tcp.setup;

import org.jspecify.annotations.NullMarked;
