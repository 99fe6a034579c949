/**
 * The formats that numsim itself writes: the scenario file and the saved result. {@code OwnFormats}
 * lists them. Start with {@code ScenarioFormat}.
 */
@NullMarked
package org.numsim.io.format.own;

import org.jspecify.annotations.NullMarked;
