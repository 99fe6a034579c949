/** Dual methods for convex programs in general. Nothing here knows of networks. */
@NullMarked
package org.numsim.dual;

import org.jspecify.annotations.NullMarked;
