package org.numsim.ui.widget;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/**
 * A field that shows a value of the run until the user types another. Only Escape discards what was
 * typed.
 */
public final class ValueField extends JTextField {
  private final Consumer<String> entered;
  private String current = "";
  private @Nullable String refused;

  public ValueField(String name, int columns, Consumer<String> entered) {
    super(columns);
    this.entered = entered;
    Widgets.withoutShortcuts(Widgets.named(this, name));
    setHorizontalAlignment(TRAILING);
    addActionListener(
        event -> {
          setRefused(null);
          enter();
        });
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

  /** Enters what was typed into any field inside a container. */
  public static void enterAll(Container container) {
    Widgets.showing(container, ValueField.class).forEach(ValueField::enter);
  }

  /** Shows refused text again, so that it can be corrected. It is not entered again by itself. */
  public void keepRefused(String typed) {
    if (getText().equals(current)) {
      setText(typed);
      setRefused(typed);
    }
  }

  private void setRefused(@Nullable String typed) {
    refused = typed;
    putClientProperty(
        FlatClientProperties.OUTLINE, typed == null ? null : FlatClientProperties.OUTLINE_ERROR);
  }

  /** Submits the typed text. The field shows the current value until the edit is accepted. */
  private void commit() {
    String typed = getText();
    if (typed.equals(refused)) {
      return;
    }
    setRefused(null);
    if (!typed.equals(current)) {
      setText(current);
      entered.accept(typed);
    }
  }

  /** Shows the current value, unless the user is typing another. */
  public void follow(String value) {
    if (getText().equals(refused) && !value.equals(current)) {
      discardTyping();
    }
    if (getText().equals(current)) {
      Widgets.text(this, value);
    }
    current = value;
  }

  /** Drops whatever was being typed. */
  public void discardTyping() {
    setRefused(null);
    Widgets.text(this, current);
  }
}
