/** Prints results and writes them to the output folder. Start with {@code OutputOptions}. */
@NullMarked
package org.numsim.cli.output;

import org.jspecify.annotations.NullMarked;
