/**
 * Turns the nodes, edges and demands of another tool's file into links and flows, by the same rules
 * for every format. It also checks paths and makes flows between pairs of nodes. Start with {@code
 * ImportedGraph}, then {@code ImportedLinks}.
 */
@NullMarked
package org.numsim.io.build;

import org.jspecify.annotations.NullMarked;
