package org.numsim.ui.widget;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import javax.swing.plaf.basic.ComboPopup;

/**
 * Gives the keyboard to a drop-down list while it is open. Typing finds an entry and Enter chooses
 * it, so the entries on the way are not chosen, and the letters are not the window's shortcuts.
 */
final class ListTyping extends KeyAdapter implements PopupMenuListener {
  /** After a pause of this length, a letter starts a new word. */
  private static final long PAUSE_MILLIS = 1500;

  private final JComboBox<?> box;
  private final IntFunction<String> names;
  private String typed = "";
  private long typedAt;
  private boolean borrowedFocus;

  private ListTyping(JComboBox<?> box, IntFunction<String> names) {
    this.box = box;
    this.names = names;
  }

  static void install(JComboBox<?> box, IntFunction<String> names) {
    ListTyping typing = new ListTyping(box, names);
    box.addKeyListener(typing);
    box.addPopupMenuListener(typing);
    box.setKeySelectionManager((key, model) -> -1);
    // With this property, the arrow keys only move the highlight.
    box.putClientProperty("JComboBox.isTableCellEditor", true);
  }

  @Override
  public void keyPressed(KeyEvent key) {
    if (!Widgets.typesText(key) || (key.getKeyChar() == ' ' && !box.isPopupVisible())) {
      return;
    }
    key.consume();
    if (!box.isPopupVisible()) {
      box.showPopup();
    }
    typed = (key.getWhen() - typedAt > PAUSE_MILLIS ? "" : typed) + key.getKeyChar();
    typedAt = key.getWhen();
    IntStream.range(0, box.getItemCount())
        .filter(row -> names.apply(row).regionMatches(true, 0, typed, 0, typed.length()))
        .findFirst()
        .ifPresent(this::highlight);
  }

  private void highlight(int row) {
    if (box.getUI().getAccessibleChild(box, 0) instanceof ComboPopup popup) {
      popup.getList().setSelectedIndex(row);
      popup.getList().ensureIndexIsVisible(row);
    }
  }

  @Override
  public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
    typed = "";
    borrowedFocus = !box.hasFocus() && box.requestFocusInWindow();
  }

  @Override
  public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {
    if (borrowedFocus && box.isShowing()) {
      Widgets.dropFocus(box);
    }
  }

  @Override
  public void popupMenuCanceled(PopupMenuEvent event) {}
}
