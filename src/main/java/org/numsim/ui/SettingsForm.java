package org.numsim.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JTextField;
import org.numsim.method.Common;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.ui.presenter.Dial;
import org.numsim.ui.presenter.Edit;
import org.numsim.ui.presenter.Frame;
import org.numsim.ui.presenter.Study;
import org.numsim.ui.presenter.Words;

/** Asks for the settings of the method that have no control in the window. */
final class SettingsForm {
  private static final List<Setting<?>> ELSEWHERE =
      List.of(Methods.METHOD, Common.AVERAGE, Common.THREADS);

  private SettingsForm() {}

  static void ask(Dialogs dialogs, Study study) {
    Frame frame = study.scene().frame();
    Settings old = frame.draft().settings();
    Form form = new Form();
    Map<String, JTextField> fields = new LinkedHashMap<>();
    for (Setting<?> setting : Methods.settingsOf(old.method())) {
      boolean dialled = Dial.of(frame).stream().anyMatch(dial -> dial.setting().equals(setting));
      if (!dialled && !ELSEWHERE.contains(setting)) {
        String name = setting.name();
        String caption = Words.capitalised(name.replace('-', ' '));
        fields.put(name, form.field(caption, old.given().get(name), setting.help()));
      }
    }
    form.ask(
        dialogs,
        "Settings of " + old.method().label() + " (empty means the default)",
        "Apply",
        () -> {
          Map<String, String> typed = new LinkedHashMap<>();
          fields.forEach((name, field) -> typed.put(name, field.getText()));
          Edit edit = Edit.settings(old, typed);
          study.edit(() -> edit);
        });
  }
}
