/**
 * The line-based files of research simulators, topology generators and traffic data sets. {@code
 * ResearchFormats} lists them, and all read through {@code WordLines}. Start with {@code
 * InetFormat}.
 */
@NullMarked
package org.numsim.io.format.research;

import org.jspecify.annotations.NullMarked;
