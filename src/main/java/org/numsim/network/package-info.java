/** The immutable model: nodes and links as a graph, flows as paths, utilities and events. */
@NullMarked
package org.numsim.network;

import org.jspecify.annotations.NullMarked;
