/**
 * Turns a file, and the files that it or the options name, into a scenario: picks each file's
 * format, and joins the links and the flows. Start with {@code ScenarioLoader}.
 */
@NullMarked
package org.numsim.io.load;

import org.jspecify.annotations.NullMarked;
