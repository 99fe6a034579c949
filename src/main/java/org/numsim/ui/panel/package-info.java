/**
 * The panels that show an open scenario: the map, charts, tables, lesson, explanation and settings.
 * Read {@code ViewContext} first, and then {@code PictureView}, which paints the charts and the
 * map.
 */
@NullMarked
package org.numsim.ui.panel;

import org.jspecify.annotations.NullMarked;
