/** Fluid models of TCP sources and queues, in packets and seconds, and the problem they imply. */
@NullMarked
package org.numsim.tcp;

import org.jspecify.annotations.NullMarked;
