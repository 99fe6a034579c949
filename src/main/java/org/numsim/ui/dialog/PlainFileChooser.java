package org.numsim.ui.dialog;

import java.io.File;
import javax.swing.JFileChooser;
import javax.swing.plaf.basic.BasicHTML;
import org.jspecify.annotations.Nullable;

/** A file chooser that shows every name as text, even one that starts with an HTML tag. */
final class PlainFileChooser extends JFileChooser {
  PlainFileChooser(@Nullable File folder) {
    super(folder);
  }

  /**
   * The list, the table of details and the list of folders all get their names here. Swing takes
   * text for HTML only if the tag is at its very start, so a space before it is enough.
   */
  @Override
  public @Nullable String getName(@Nullable File file) {
    String name = super.getName(file);
    return BasicHTML.isHTMLString(name) ? " " + name : name;
  }
}
