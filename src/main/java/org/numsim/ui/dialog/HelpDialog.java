package org.numsim.ui.dialog;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Window;
import java.util.Arrays;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.numsim.ui.presenter.message.HelpText;
import org.numsim.ui.presenter.message.HelpText.HelpEntry;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** The help pages. The dialog is not modal, so the user can try what it says. */
public final class HelpDialog extends JDialog {
  /** The titles of the pages, in order. */
  public static final List<String> PAGES =
      List.of("Using the window", "Shortcuts", "Terms", "About numsim");

  private HelpDialog(Window owner, String page, List<HelpEntry> shortcuts) {
    super(owner, "Help");
    JTabbedPane tabs = Widgets.tabs("Help pages");
    List<VerticalStack> pages =
        List.of(
            entries(HelpText.GUIDE),
            keys(shortcuts),
            entries(HelpText.TERMS),
            entries(HelpText.about()));
    for (int k = 0; k < pages.size(); k++) {
      pages.get(k).setBorder(Widgets.padding(10, 14));
      tabs.addTab(PAGES.get(k), Widgets.scrolling(pages.get(k)));
    }
    tabs.setSelectedIndex(PAGES.indexOf(page));
    add(tabs);
    setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    getRootPane()
        .registerKeyboardAction(
            event -> dispose(),
            KeyStroke.getKeyStroke("ESCAPE"),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    setSize(
        Math.min(SwingTheme.px(720), owner.getWidth()),
        Math.min(SwingTheme.px(560), owner.getHeight()));
    setLocationRelativeTo(owner);
  }

  /**
   * Shows a page, in place of any help that is open.
   *
   * @param shortcuts each key, with the name of its command
   */
  public static void open(Component inWindow, String page, List<HelpEntry> shortcuts) {
    Window owner = SwingUtilities.getWindowAncestor(inWindow);
    Arrays.stream(owner.getOwnedWindows())
        .filter(HelpDialog.class::isInstance)
        .forEach(Window::dispose);
    new HelpDialog(owner, page, shortcuts).setVisible(true);
  }

  private static VerticalStack entries(List<HelpEntry> entries) {
    VerticalStack page = new VerticalStack(8);
    for (HelpEntry entry : entries) {
      page.add(new VerticalStack(0, heading(entry), Widgets.paragraph(entry.text())));
    }
    return page;
  }

  private static VerticalStack keys(List<HelpEntry> shortcuts) {
    JPanel grid = new JPanel(new GridLayout(0, 2, SwingTheme.px(12), SwingTheme.px(3)));
    grid.setOpaque(false);
    int rows = (shortcuts.size() + 1) / 2;
    // The grid fills row by row, but the list should read down each column.
    for (int cell = 0; cell < shortcuts.size(); cell++) {
      HelpEntry shortcut = shortcuts.get(cell / 2 + (cell % 2) * rows);
      JLabel key = heading(shortcut);
      key.setPreferredSize(new Dimension(SwingTheme.px(116), key.getPreferredSize().height));
      grid.add(Widgets.row(key, Widgets.label(shortcut.text())));
    }
    return new VerticalStack(0, grid);
  }

  private static JLabel heading(HelpEntry entry) {
    return Widgets.bold(Widgets.label(entry.heading(), SwingTheme.StatusColour.ACCENT), 1);
  }
}
