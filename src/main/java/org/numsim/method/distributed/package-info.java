/**
 * The methods that run on link agents and flow agents. Start at {@code GradientMethod}, the
 * textbook one, and then {@code ScaledMethod}, the default.
 */
@NullMarked
package org.numsim.method.distributed;

import org.jspecify.annotations.NullMarked;
