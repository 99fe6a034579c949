/**
 * Files as text, and the single values in them: encodings, numbers, units, truth values and column
 * headings. It also has the limits on input, and the options and warnings that every reader shares.
 * Start with {@code InputFile}, then {@code ReadContext}.
 */
@NullMarked
package org.numsim.io.text;

import org.jspecify.annotations.NullMarked;
