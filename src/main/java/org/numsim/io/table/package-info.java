/**
 * CSV, TSV and similar tables: finding the separator and the header, and reading rows one at a
 * time. What a table means is decided in {@code format.table}. Start with {@code InputTable}.
 */
@NullMarked
package org.numsim.io.table;

import org.jspecify.annotations.NullMarked;
