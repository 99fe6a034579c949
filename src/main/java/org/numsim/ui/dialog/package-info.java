/** The dialogs: questions, file choosers, forms, help and answers. Read {@code Dialogs} first. */
@NullMarked
package org.numsim.ui.dialog;

import org.jspecify.annotations.NullMarked;
