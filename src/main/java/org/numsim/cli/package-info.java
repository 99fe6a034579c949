/**
 * The command line. Start with {@code Main}, which chooses the command and reports failures. The
 * sub-packages are internal: each class in {@code command} reads its file with {@code input} and
 * shows its result with {@code output}, and all of them use {@code terminal}.
 */
@NullMarked
package org.numsim.cli;

import org.jspecify.annotations.NullMarked;
