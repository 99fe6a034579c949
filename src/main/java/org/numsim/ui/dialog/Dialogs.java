package org.numsim.ui.dialog;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;
import org.numsim.ui.presenter.message.Prompts;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** The modal dialogs. */
public final class Dialogs implements Prompts {
  private final Component parent;
  private @Nullable File folder = new File("").getAbsoluteFile();

  public Dialogs(Component parent) {
    this.parent = parent;
  }

  @Override
  public UnsavedChoice unsaved(String title) {
    String question = "Save your edits to " + title + "?";
    return switch (choose("Unsaved edits", message(question), null, "Save", "Discard", "Cancel")) {
      case 0 -> UnsavedChoice.SAVE;
      case 1 -> UnsavedChoice.DISCARD;
      default -> UnsavedChoice.CANCEL;
    };
  }

  @Override
  public boolean replace(String question) {
    return choose("Replace the file", message(question), null, "Replace", "Cancel") == 0;
  }

  @Override
  public Optional<Path> whereToWrite(String purpose, Path suggestion) {
    JFileChooser chooser = new PlainFileChooser(null);
    chooser.setDialogTitle(purpose);
    chooser.setSelectedFile(suggestion.toFile());
    if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    File typed = chooser.getSelectedFile();
    String ending = suggestion.toString().replaceFirst(".*\\.", ".");
    Path file = Path.of(typed + (typed.getName().contains(".") ? "" : ending));
    return Optional.of(file)
        .filter(f -> !Files.exists(f) || replace(f.getFileName() + " exists. Replace it?"));
  }

  public Optional<Path> whatToOpen() {
    JFileChooser chooser = new PlainFileChooser(folder);
    if (chooser.showOpenDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    folder = chooser.getCurrentDirectory();
    return Optional.of(chooser.getSelectedFile().toPath());
  }

  /**
   * Shows content above a row of buttons. Returns the index of the pressed button, or −1 for none.
   *
   * @param typedInto the control that starts with the focus, or null for the first button
   */
  int choose(String title, JComponent content, @Nullable JComponent typedInto, String... buttons) {
    JOptionPane pane =
        new JOptionPane(
            content,
            JOptionPane.PLAIN_MESSAGE,
            JOptionPane.DEFAULT_OPTION,
            null,
            buttons,
            buttons[0]) {
          @Override
          public void selectInitialValue() {
            if (typedInto == null) {
              super.selectInitialValue();
            } else {
              typedInto.requestFocusInWindow();
            }
          }
        };
    JDialog dialog = pane.createDialog(parent, title);
    // A modal dialog holds back all keys until the control that it expects has the focus.
    pane.selectInitialValue();
    dialog.setVisible(true);
    dialog.dispose();
    return Arrays.asList(buttons).indexOf(pane.getValue() instanceof String pressed ? pressed : "");
  }

  private static JComponent message(String text) {
    VerticalStack column = new VerticalStack(0, Widgets.paragraph(text));
    column.setSize(SwingTheme.px(380), 1);
    return column;
  }
}
