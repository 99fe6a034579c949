/**
 * A scenario as files: what to open, saving, exporting, and watching for changes on disk. Read
 * {@code ScenarioDocument} first.
 */
@NullMarked
package org.numsim.ui.presenter.document;

import org.jspecify.annotations.NullMarked;
