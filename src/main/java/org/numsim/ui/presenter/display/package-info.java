/**
 * What the window shows of a run: the selection, the chart pages, the table rows and the slider
 * positions. Read {@code ScenarioPresenter} first.
 */
@NullMarked
package org.numsim.ui.presenter.display;

import org.jspecify.annotations.NullMarked;
