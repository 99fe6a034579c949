/** The optimum, as fast as possible, and the certificate that proves it. */
@NullMarked
package org.numsim.optimum;

import org.jspecify.annotations.NullMarked;
