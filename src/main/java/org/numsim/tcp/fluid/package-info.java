/** The delay differential equations of the fluid model. Start at {@code FluidEquations}. */
@NullMarked
package org.numsim.tcp.fluid;

import org.jspecify.annotations.NullMarked;
