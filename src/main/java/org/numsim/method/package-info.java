/** The catalogue of methods on a network, and their settings. A method only steps. */
@NullMarked
package org.numsim.method;

import org.jspecify.annotations.NullMarked;
