/**
 * Turns a command's file and options into a scenario with settings. Start with {@code
 * LoadedScenario}.
 */
@NullMarked
package org.numsim.cli.input;

import org.jspecify.annotations.NullMarked;
