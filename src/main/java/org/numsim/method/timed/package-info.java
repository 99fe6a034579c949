/** Connects the TCP models, which count in seconds, to the run loop. Start at {@code FluidRun}. */
@NullMarked
package org.numsim.method.timed;

import org.jspecify.annotations.NullMarked;
