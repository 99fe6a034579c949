/**
 * Writes a result as files: JSON, CSV tables, charts and an HTML report. Start with {@code
 * ResultFolder}, which writes them all.
 */
@NullMarked
package org.numsim.report;

import org.jspecify.annotations.NullMarked;
