/** Makes networks and flows to order. The same seed always gives the same ones. */
@NullMarked
package org.numsim.generate;

import org.jspecify.annotations.NullMarked;
