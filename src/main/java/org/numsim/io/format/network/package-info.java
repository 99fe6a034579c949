/**
 * The formats of network simulators, planning tools and data sets. {@code NetworkFormats} lists
 * them. Start with {@code RepetitaFormat}.
 */
@NullMarked
package org.numsim.io.format.network;

import org.jspecify.annotations.NullMarked;
