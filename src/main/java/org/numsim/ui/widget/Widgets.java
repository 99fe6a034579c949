package org.numsim.ui.widget;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import javax.swing.border.Border;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;
import org.numsim.ui.presenter.message.UserText;

/**
 * Factory methods for small components. Anything that shows a name from a file is made here, so
 * that the name is never rendered as HTML.
 */
public final class Widgets {
  private Widgets() {}

  /** Stops Swing from rendering text that starts with an HTML tag. Call it before setting text. */
  public static <T extends JComponent> T plain(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  public static JLabel label(String text) {
    JLabel label = plain(new JLabel());
    label.setText(text);
    return label;
  }

  public static JLabel label(String text, SwingTheme.StatusColour colour) {
    JLabel label = label(text);
    label.setForeground(colour.foreground());
    return label;
  }

  public static <T extends JComponent> T bold(T component, double size) {
    Font font = component.getFont();
    component.setFont(font.deriveFont(Font.BOLD, (float) (size * font.getSize2D())));
    return component;
  }

  /** Text that wraps. Put it in a {@link VerticalStack}, which knows how tall that makes it. */
  public static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea();
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(UserText.unbroken(text));
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setBorder(null);
    // Otherwise it would catch the files that are dropped on the window.
    area.setDropTarget(null);
    return area;
  }

  /** Sets text only if it differs, because each change causes a new layout and moves the caret. */
  public static void text(JTextComponent component, String text) {
    if (!component.getText().equals(text)) {
      component.setText(text);
    }
  }

  public static JTextField field(String name, int columns) {
    return withoutShortcuts(named(new JTextField(columns), name));
  }

  /**
   * Stops letters and spaces that are typed in this field from acting as the window's shortcuts.
   */
  static JTextField withoutShortcuts(JTextField field) {
    field.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent key) {
            if (typesText(key)) {
              key.consume();
            }
          }
        });
    return field;
  }

  /** Whether a key types a letter, a digit, a sign or a space. */
  static boolean typesText(KeyEvent key) {
    boolean chord = key.isControlDown() || key.isMetaDown() || key.isAltDown();
    char typed = key.getKeyChar();
    return !chord && typed != KeyEvent.CHAR_UNDEFINED && !Character.isISOControl(typed);
  }

  /** Leaves no control with the focus, so that every key is a shortcut. */
  public static void dropFocus(JComponent inWindow) {
    inWindow.getRootPane().getContentPane().requestFocusInWindow();
  }

  /** The visible components of a given type inside a container. */
  public static <T> List<T> showing(Container container, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Component child : container.getComponents()) {
      if (type.isInstance(child) && child.isShowing()) {
        found.add(type.cast(child));
      } else if (child instanceof Container inner) {
        found.addAll(showing(inner, type));
      }
    }
    return found;
  }

  /** Names a control for screen readers and for tests. */
  public static <T extends JComponent> T named(T component, String name) {
    component.setName(name);
    component.getAccessibleContext().setAccessibleName(name);
    return component;
  }

  public static JButton button(String text, Runnable action) {
    JButton button = plain(new JButton());
    button.setText(text);
    button.addActionListener(event -> action.run());
    return unfocused(button);
  }

  public static JButton button(Action action) {
    return unfocused(new JButton(action));
  }

  /** A click leaves the focus where it is, so that the space bar still plays and pauses. */
  public static <T extends AbstractButton> T unfocused(T button) {
    button.setRequestFocusEnabled(false);
    return button;
  }

  /**
   * A row of parts, from left to right. If there is too little space, they get their minimum sizes.
   */
  public static JPanel row(Component... parts) {
    JPanel row = new JPanel(new GridBagLayout());
    row.setOpaque(false);
    GridBagConstraints cell = new GridBagConstraints();
    cell.anchor = GridBagConstraints.WEST;
    for (int k = 0; k < parts.length; k++) {
      cell.insets = new Insets(0, k == 0 ? 0 : SwingTheme.px(6), 0, 0);
      cell.weightx = k == parts.length - 1 ? 1 : 0;
      row.add(parts[k], cell);
    }
    return row;
  }

  /**
   * Two parts side by side. The right one gets its preferred width, and the left one gets the rest.
   */
  public static JPanel beside(Component wide, Component trailing) {
    JPanel panel = new JPanel(new BorderLayout(SwingTheme.px(8), 0));
    panel.setOpaque(false);
    panel.add(wide);
    panel.add(trailing, BorderLayout.EAST);
    return panel;
  }

  public static Border padding(int vertical, int horizontal) {
    return BorderFactory.createEmptyBorder(
        SwingTheme.px(vertical),
        SwingTheme.px(horizontal),
        SwingTheme.px(vertical),
        SwingTheme.px(horizontal));
  }

  /** Padding, with a line above or below it. */
  public static Border paddingWithLine(boolean above, int vertical, int horizontal) {
    return BorderFactory.createCompoundBorder(
        BorderFactory.createMatteBorder(
            above ? 1 : 0, 0, above ? 0 : 1, 0, SwingTheme.lineColour()),
        padding(vertical, horizontal));
  }

  public static JScrollPane scrolling(JComponent content) {
    JScrollPane pane = new JScrollPane(content);
    pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getViewport().setBackground(SwingTheme.contentBackground());
    return pane;
  }

  public static JTabbedPane tabs(String name) {
    JTabbedPane tabs = named(new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT), name);
    tabs.putClientProperty("JTabbedPane.tabInsets", new Insets(3, 7, 3, 7));
    tabs.setRequestFocusEnabled(false);
    return tabs;
  }
}
