package org.numsim.ui.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import javax.swing.JLabel;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlainFileChooserTest {
  @TempDir File folder;

  @Test
  void aNameThatStartsWithATagIsShownAsText() {
    PlainFileChooser chooser = new PlainFileChooser(folder);
    JLabel shown = new JLabel(chooser.getName(new File(folder, "<HTML><b>net.csv")));
    assertThat(shown.getClientProperty(BasicHTML.propertyKey)).isNull();
    assertThat(shown.getText().strip()).isEqualTo("<HTML><b>net.csv");
    assertThat(chooser.getName(new File(folder, "net.csv"))).isEqualTo("net.csv");
  }
}
