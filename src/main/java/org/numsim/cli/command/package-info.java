/** One picocli class for each command. Start with {@code RunCommand}, which is the shortest. */
@NullMarked
package org.numsim.cli.command;

import org.jspecify.annotations.NullMarked;
