/**
 * The congestion control protocols, one in each file. Start at {@code SourceLaw}, and then {@code
 * Reno}.
 */
@NullMarked
package org.numsim.tcp.protocol;

import org.jspecify.annotations.NullMarked;
