/**
 * The formats of general graph tools, such as NetworkX and Graphviz. {@code GraphFormats} lists
 * them. Start with {@code GmlFormat}, which is the shortest.
 */
@NullMarked
package org.numsim.io.format.graph;

import org.jspecify.annotations.NullMarked;
