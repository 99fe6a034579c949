/** Reads and writes files. */
@NullMarked
package org.numsim.io;

import org.jspecify.annotations.NullMarked;
