package org.numsim.ui.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JTextField;
import org.numsim.method.Common;
import org.numsim.method.CustomRules;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.display.SliderModel;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.message.WindowWording;
import org.numsim.ui.presenter.playback.RunState;

/** Asks for the settings of the method that have no control in the window. */
public final class SettingsForm {
  private static final List<Setting<?>> ELSEWHERE =
      List.of(
          Methods.METHOD,
          Common.AVERAGE,
          Common.PACKETS,
          Common.THREADS,
          CustomRules.RULE,
          CustomRules.RATE_RULE);

  private static final List<Setting<?>> TCP_LISTS = List.of(Common.PROTOCOL, Common.QUEUE);

  private SettingsForm() {}

  public static void ask(Dialogs dialogs, ScenarioPresenter presenter) {
    RunState runState = presenter.displayState().runState();
    Settings old = runState.draft().settings();
    FormDialog form = new FormDialog();
    Map<String, JTextField> fields = new LinkedHashMap<>();
    for (Setting<?> setting : Methods.settingsOf(old.method())) {
      boolean hasSlider =
          SliderModel.of(runState).stream().anyMatch(model -> model.setting().equals(setting));
      boolean hasList = old.method().inSeconds() && TCP_LISTS.contains(setting);
      if (!hasSlider && !hasList && !ELSEWHERE.contains(setting)) {
        String name = setting.name();
        String caption = WindowWording.label(name);
        fields.put(
            name, form.field(caption, old.given().get(name), WindowWording.of(setting.help())));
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
          presenter.edit(() -> edit);
        });
  }
}
