/**
 * Reads and checks the keys of numsim's own scenario file, which docs/scenario.md describes. Start
 * with {@code ScenarioReader}.
 */
@NullMarked
package org.numsim.io.scenario;

import org.jspecify.annotations.NullMarked;
