/**
 * The meanings that a table can have: a list of edges, demands, links or flows, or a matrix. {@code
 * TableFormats} lists them. Start with {@code EdgeListFormat}.
 */
@NullMarked
package org.numsim.io.format.table;

import org.jspecify.annotations.NullMarked;
