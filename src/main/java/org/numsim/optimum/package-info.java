/**
 * The optimum, found as fast as possible, and the certificate that proves it. Start at {@link
 * org.numsim.optimum.Solver}, which picks the algorithm, and at {@link
 * org.numsim.optimum.Certifier}. An algorithm that needs several files has a sub-package.
 */
@NullMarked
package org.numsim.optimum;

import org.jspecify.annotations.NullMarked;
