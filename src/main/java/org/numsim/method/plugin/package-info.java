/**
 * Methods and price rules that a user wrote in Java. Start at {@code Plugins}, which loads them.
 * {@code PluginOrigin} turns their failures into messages.
 */
@NullMarked
package org.numsim.method.plugin;

import org.jspecify.annotations.NullMarked;
