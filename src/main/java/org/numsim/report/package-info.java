/** A result as files: JSON, CSV tables, pictures and a report. */
@NullMarked
package org.numsim.report;

import org.jspecify.annotations.NullMarked;
