/**
 * The methods that move rates and prices on a network, and their settings. Start at {@link
 * org.numsim.method.Method}, the interface, and {@link org.numsim.method.Methods}, the catalogue.
 * The methods themselves are in sub-packages.
 */
@NullMarked
package org.numsim.method;

import org.jspecify.annotations.NullMarked;
