/**
 * The Swing workbench: the main window with its menus, toolbar and start screen. The views hold no
 * logic; that is in {@link org.numsim.ui.presenter}. Read {@code WorkbenchWindow} first, and then
 * {@code Workspace}, which arranges the panels.
 */
@NullMarked
package org.numsim.ui;

import org.jspecify.annotations.NullMarked;
