/**
 * General Swing components, and the colours and fonts of the window. Nothing here knows about
 * networks or runs. Read {@code Widgets} first.
 */
@NullMarked
package org.numsim.ui.widget;

import org.jspecify.annotations.NullMarked;
