/** The one run loop: stepping, events, averages, snapshots, the trace and the verdict. */
@NullMarked
package org.numsim.simulation;

import org.jspecify.annotations.NullMarked;
