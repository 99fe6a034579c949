/** Keeps a run's history in bounded memory. Start at {@code TraceRecorder}. */
@NullMarked
package org.numsim.simulation.recording;

import org.jspecify.annotations.NullMarked;
