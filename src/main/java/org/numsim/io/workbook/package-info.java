/** Turns the sheets of an Excel workbook into the text of tables. Start with {@code Workbook}. */
@NullMarked
package org.numsim.io.workbook;

import org.jspecify.annotations.NullMarked;
