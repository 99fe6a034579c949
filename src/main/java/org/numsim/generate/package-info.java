/**
 * Generated networks and flows of any size. The same seed always gives the same ones. Start at
 * {@link org.numsim.generate.Generators}.
 */
@NullMarked
package org.numsim.generate;

import org.jspecify.annotations.NullMarked;
