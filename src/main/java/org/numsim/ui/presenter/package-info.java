/** What the workbench does, apart from how it looks. Nothing here needs Swing or a display. */
@NullMarked
package org.numsim.ui.presenter;

import org.jspecify.annotations.NullMarked;
