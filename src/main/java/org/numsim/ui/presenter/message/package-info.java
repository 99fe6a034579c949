/** Messages and questions for the user. Read {@code Notices} first. */
@NullMarked
package org.numsim.ui.presenter.message;

import org.jspecify.annotations.NullMarked;
