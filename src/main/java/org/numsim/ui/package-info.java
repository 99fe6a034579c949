/** The Swing workbench: thin views over {@link org.numsim.ui.presenter}. */
@NullMarked
package org.numsim.ui;

import org.jspecify.annotations.NullMarked;
