package org.numsim.ui.dialog;

import javax.swing.JTextField;
import org.numsim.ui.presenter.display.Pins;

/** Asks for a new name for a pinned run. */
public final class PinForm {
  private PinForm() {}

  public static void ask(Dialogs dialogs, Pins pins, String name) {
    FormDialog form = new FormDialog();
    JTextField field = form.field("Name", name, "Shown in the legends and the report.");
    field.setColumns(20);
    form.ask(dialogs, "Rename a pinned run", "Rename", () -> pins.rename(name, field.getText()));
  }
}
