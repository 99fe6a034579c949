package org.numsim.ui.widget;

import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.KeyStroke;

/** A number that follows the run until the user types over it. Only Escape drops what was typed. */
public final class ValueField extends JTextField {
  private final Consumer<String> entered;
  private String inForce = "";

  public ValueField(String name, int columns, Consumer<String> entered) {
    super(columns);
    this.entered = entered;
    Widgets.typable(Widgets.named(this, name));
    setHorizontalAlignment(TRAILING);
    addActionListener(event -> enter());
    registerKeyboardAction(
        event -> {
          abandon();
          enter();
        },
        KeyStroke.getKeyStroke("ESCAPE"),
        WHEN_FOCUSED);
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              commit();
            }
          }
        });
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension(SwingTheme.px(44), getPreferredSize().height);
  }

  /** Does what Enter does: applies the typed text, and gives the keys back to the shortcuts. */
  public void enter() {
    commit();
    if (hasFocus()) {
      Widgets.dropFocus(this);
    }
  }

  /** The typed text gives way to the value in force, which changes only if the edit is taken. */
  private void commit() {
    String typed = getText();
    if (!typed.equals(inForce)) {
      setText(inForce);
      entered.accept(typed);
    }
  }

  /** Shows the value in force, unless the user is typing another. */
  public void follow(String value) {
    if (getText().equals(inForce)) {
      Widgets.text(this, value);
    }
    inForce = value;
  }

  /** Drops whatever was being typed. */
  public void abandon() {
    Widgets.text(this, inForce);
  }
}
