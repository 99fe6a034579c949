/**
 * A user's formulas: parsed into trees, differentiated and evaluated, but never run as code. Start
 * at {@code Formula}. {@code FormulaUtility} makes a utility from one.
 */
@NullMarked
package org.numsim.formula;

import org.jspecify.annotations.NullMarked;
