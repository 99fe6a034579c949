/**
 * The immutable model: nodes and links as a graph, flows as paths, utilities and events. Start at
 * {@link org.numsim.network.Network}, which is one problem, and {@link
 * org.numsim.network.Scenario}, which is all that a file says. {@link org.numsim.network.Routes} is
 * the routing matrix.
 */
@NullMarked
package org.numsim.network;

import org.jspecify.annotations.NullMarked;
