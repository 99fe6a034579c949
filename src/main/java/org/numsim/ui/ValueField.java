package org.numsim.ui;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.SwingConstants;

/** A number that follows the run until the user types over it, and is applied by Enter or Tab. */
final class ValueField {
  private final JTextField field;
  private final Consumer<String> entered;
  private String inForce = "";

  ValueField(String name, int columns, Consumer<String> entered) {
    this.field = Widgets.field(name, columns);
    this.entered = entered;
    field.setHorizontalAlignment(SwingConstants.TRAILING);
    field.addActionListener(
        event -> {
          commit();
          field.getRootPane().getContentPane().requestFocusInWindow();
        });
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              commit();
            }
          }
        });
  }

  JTextField component() {
    return field;
  }

  /** The typed text gives way to the value in force, which changes only if the edit is taken. */
  private void commit() {
    String typed = field.getText();
    if (!typed.equals(inForce)) {
      field.setText(inForce);
      entered.accept(typed);
    }
  }

  /** Shows the value in force, unless the user is typing another. */
  void follow(String value) {
    if (field.getText().equals(inForce)) {
      Widgets.text(field, value);
    }
    inForce = value;
  }

  /** Drops whatever was being typed. */
  void abandon() {
    Widgets.text(field, inForce);
  }
}
