/**
 * The accuracy of single rates, which the certificate cannot see for very light flows. Start at
 * {@code RateErrorEstimate}, the quick estimate, and then {@code ActiveSetNewton}, which removes
 * the error.
 */
@NullMarked
package org.numsim.optimum.accuracy;

import org.jspecify.annotations.NullMarked;
