/**
 * One class for each experiment of the papers, and the problems that they solve. Start with {@code
 * AveragesExperiment}.
 */
@NullMarked
package org.numsim.experiments.paper;

import org.jspecify.annotations.NullMarked;
