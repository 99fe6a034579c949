/** The commands. They parse options, call the packages below and print. */
@NullMarked
package org.numsim.cli;

import org.jspecify.annotations.NullMarked;
