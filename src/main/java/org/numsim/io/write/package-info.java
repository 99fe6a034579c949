/**
 * The parts behind {@code ScenarioWriter} and {@code GraphWriter}: YAML text, CSV tables, GraphML
 * and DOT. Start with {@code ScenarioEntries}.
 */
@NullMarked
package org.numsim.io.write;

import org.jspecify.annotations.NullMarked;
