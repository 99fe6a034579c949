/**
 * The behaviour of the workbench, separate from its appearance. Nothing here or in the sub-packages
 * uses Swing or needs a display. Read {@code Workbench} first.
 */
@NullMarked
package org.numsim.ui.presenter;

import org.jspecify.annotations.NullMarked;
