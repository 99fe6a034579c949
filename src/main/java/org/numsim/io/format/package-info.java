/**
 * What a file format is, and the refusals of files that cannot be read. Start with {@code
 * FileFormat}.
 *
 * <p>Each sub-package holds one family of formats and a list of them. To add a format, implement
 * {@code FileFormat} in a new file there, and add it to that list.
 */
@NullMarked
package org.numsim.io.format;

import org.jspecify.annotations.NullMarked;
