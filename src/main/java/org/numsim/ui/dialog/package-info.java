/** The modal dialogs: questions, file choosers and forms. Read {@code Dialogs} first. */
@NullMarked
package org.numsim.ui.dialog;

import org.jspecify.annotations.NullMarked;
