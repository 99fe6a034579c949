/**
 * A scenario as a document: opening, drawing, saving, exporting, and watching for changes on disk.
 * Read {@code ScenarioDocument} first.
 */
@NullMarked
package org.numsim.ui.presenter.document;

import org.jspecify.annotations.NullMarked;
