/**
 * Link agents, flow agents and the channel that carries their messages. Start at {@link
 * org.numsim.agents.Agents}, whose {@code round()} is one round of every distributed method. Where
 * flows have several paths, {@code MultipathAgents} takes its place.
 */
@NullMarked
package org.numsim.agents;

import org.jspecify.annotations.NullMarked;
