/** Link agents, flow agents and the signalling between them. */
@NullMarked
package org.numsim.agents;

import org.jspecify.annotations.NullMarked;
