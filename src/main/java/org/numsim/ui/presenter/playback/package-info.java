/**
 * Playing a run on the simulation thread. Read {@code RunPlayer} first: it takes requests such as
 * an {@code Edit}, and sends back a {@code RunState}.
 */
@NullMarked
package org.numsim.ui.presenter.playback;

import org.jspecify.annotations.NullMarked;
