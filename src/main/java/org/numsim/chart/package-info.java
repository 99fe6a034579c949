/** Every picture that numsim draws. All are immutable values, and none needs a display. */
@NullMarked
package org.numsim.chart;

import org.jspecify.annotations.NullMarked;
