package org.numsim.ui;

import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;
import org.numsim.ui.widget.VectorIcon;

/**
 * An action that a menu item, a button and a shortcut key share. It updates its own enabled state.
 */
final class Command extends AbstractAction {
  private final Runnable work;
  private Consumer<Command> updates = command -> {};

  Command(String name, Runnable work) {
    super(name);
    this.work = work;
  }

  /**
   * Sets the shortcut, in the syntax of {@link KeyStroke}. "menu" means Ctrl, or Command on a Mac.
   */
  Command key(String stroke) {
    boolean mac =
        Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK;
    putValue(
        ACCELERATOR_KEY, KeyStroke.getKeyStroke(stroke.replace("menu", mac ? "meta" : "ctrl")));
    return this;
  }

  Command tip(String text) {
    putValue(SHORT_DESCRIPTION, text);
    return this;
  }

  Command icon(VectorIcon icon) {
    putValue(LARGE_ICON_KEY, icon);
    return this;
  }

  Command when(BooleanSupplier applies) {
    return updating(command -> setEnabled(applies.getAsBoolean()));
  }

  /** Makes the command a toggle, which is on while {@code on} is true. */
  Command ticked(BooleanSupplier on) {
    putValue(SELECTED_KEY, false);
    return updating(command -> putValue(SELECTED_KEY, on.getAsBoolean()));
  }

  Command updating(Consumer<Command> update) {
    updates = updates.andThen(update);
    return this;
  }

  boolean isSwitch() {
    return getValue(SELECTED_KEY) != null;
  }

  void refresh() {
    updates.accept(this);
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    work.run();
    refresh();
  }
}
