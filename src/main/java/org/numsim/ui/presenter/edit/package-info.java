/**
 * The changes that a user can make to a scenario and its settings, and their undoing. Read {@code
 * Edit} first: it turns one {@code Draft} into the next.
 */
@NullMarked
package org.numsim.ui.presenter.edit;

import org.jspecify.annotations.NullMarked;
