/**
 * The process and its terminal: standard streams, text tables, the progress bar, Ctrl-C and exit
 * statuses. Start with {@code Terminal}.
 */
@NullMarked
package org.numsim.cli.terminal;

import org.jspecify.annotations.NullMarked;
