package org.numsim.ui.widget;

import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.KeyStroke;

/**
 * A field that shows a value of the run until the user types another. Only Escape discards what was
 * typed.
 */
public final class ValueField extends JTextField {
  private final Consumer<String> entered;
  private String current = "";

  public ValueField(String name, int columns, Consumer<String> entered) {
    super(columns);
    this.entered = entered;
    Widgets.withoutShortcuts(Widgets.named(this, name));
    setHorizontalAlignment(TRAILING);
    addActionListener(event -> enter());
    registerKeyboardAction(
        event -> {
          discardTyping();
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

  /**
   * Does what Enter does: applies the typed text, and releases the focus so that shortcuts work.
   */
  public void enter() {
    commit();
    if (hasFocus()) {
      Widgets.dropFocus(this);
    }
  }

  /** Submits the typed text. The field shows the current value until the edit is accepted. */
  private void commit() {
    String typed = getText();
    if (!typed.equals(current)) {
      setText(current);
      entered.accept(typed);
    }
  }

  /** Shows the current value, unless the user is typing another. */
  public void follow(String value) {
    if (getText().equals(current)) {
      Widgets.text(this, value);
    }
    current = value;
  }

  /** Drops whatever was being typed. */
  public void discardTyping() {
    Widgets.text(this, current);
  }
}
