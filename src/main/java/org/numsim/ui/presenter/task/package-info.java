/**
 * Work on background threads, and the passing of its results to the window's thread. Read {@code
 * BackgroundTask} first.
 */
@NullMarked
package org.numsim.ui.presenter.task;

import org.jspecify.annotations.NullMarked;
