/**
 * The methods that need the whole network at once, and so have no agents. Start at {@code
 * CentralRun}, and then {@code MultipliersMethod}.
 */
@NullMarked
package org.numsim.method.central;

import org.jspecify.annotations.NullMarked;
