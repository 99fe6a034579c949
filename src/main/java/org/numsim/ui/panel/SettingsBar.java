package org.numsim.ui.panel;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Average;
import org.numsim.method.Common;
import org.numsim.method.CustomRules;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.network.Network;
import org.numsim.network.Queueing;
import org.numsim.network.Route;
import org.numsim.network.Transport;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.display.SliderModel;
import org.numsim.ui.presenter.display.UnsetChoice;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.widget.DropDown;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.Widgets;

/**
 * The controls for the method, and for the few settings that are useful to change during a lecture.
 */
public final class SettingsBar extends JPanel {
  private static final int ROOM_FOR_PATHS = 1040;
  private static final int ROOM_FOR_METHOD_NAMES = 1150;

  private final ScenarioPresenter presenter;
  private final JPanel choosers = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
  private final Box sliders = Box.createHorizontalBox();
  private final JPanel rules = new JPanel(new GridLayout(1, 0, SwingTheme.px(14), 0));
  private final List<Consumer<RunState>> controls = new ArrayList<>();
  private @Nullable Method method;
  private @Nullable Component pathsCell;

  public SettingsBar(ScenarioPresenter presenter, Action more) {
    super(new BorderLayout(SwingTheme.px(14), 0));
    this.presenter = presenter;
    setBorder(Widgets.paddingWithLine(true, 5, 10));
    add(choosers, BorderLayout.WEST);
    add(sliders);
    add(captioned(" ", Widgets.button(more)), BorderLayout.EAST);
    rules.setBorder(BorderFactory.createEmptyBorder(SwingTheme.px(6), 0, 0, 0));
    add(rules, BorderLayout.SOUTH);
  }

  /**
   * In a narrow window, the list of methods shrinks and Paths is hidden, to leave space for the
   * sliders.
   */
  @Override
  public void doLayout() {
    if (pathsCell != null) {
      pathsCell.setVisible(getWidth() >= SwingTheme.px(ROOM_FOR_PATHS));
    }
    if (choosers.getComponentCount() > 0) {
      Component cell = choosers.getComponent(0);
      cell.setPreferredSize(null);
      Dimension wanted = cell.getPreferredSize();
      int room =
          getWidth() < SwingTheme.px(ROOM_FOR_METHOD_NAMES) ? SwingTheme.px(140) : wanted.width;
      cell.setPreferredSize(new Dimension(Math.min(wanted.width, room), wanted.height));
      choosers.invalidate();
    }
    super.doLayout();
  }

  public void show(RunState runState) {
    if (!runState.draft().settings().method().equals(method)) {
      method = runState.draft().settings().method();
      rebuild(runState, method);
    }
    controls.forEach(control -> control.accept(runState));
  }

  private void rebuild(RunState runState, Method chosen) {
    choosers.removeAll();
    sliders.removeAll();
    rules.removeAll();
    controls.clear();
    DropDown<Method> methods =
        new DropDown<>(
            "Method",
            Methods.available(),
            Method::label,
            other -> presenter.edit(() -> Edit.method(other.name())));
    methods.setToolTipText(chosen.summary());
    offer(methods, shown -> shown.draft().settings().method());
    if (chosen.inSeconds()) {
      offerModel();
      offer("Protocol", Common.PROTOCOL, UnsetChoice::protocol, Transport.Protocol.values());
      offer("Queue", Common.QUEUE, UnsetChoice::queue, Queueing.Discipline.values());

    } else {
      offerReport(chosen);
      for (SliderModel model : SliderModel.of(runState)) {
        SettingSlider slider = new SettingSlider(presenter, model);
        if (sliders.getComponentCount() > 0) {
          sliders.add(Box.createHorizontalStrut(SwingTheme.px(10)));
        }
        sliders.add(slider);
        controls.add(slider::show);
      }
      offerPaths(runState.draft());
    }
    offerRule(chosen, CustomRules.RULE, CustomRules.TEXTBOOK_RULE, "");
    offerRule(chosen, CustomRules.RATE_RULE, "", "none: each flow takes its best rate");
    rules.setVisible(rules.getComponentCount() > 0);
    revalidate();
    repaint();
  }

  private void offerReport(Method chosen) {
    if (chosen.reportsAverages()) {
      DropDown<String> only =
          new DropDown<>("Report", List.of("time average"), name -> name, name -> {});
      only.setEnabled(false);
      offer(only, shown -> only.choice());
    } else {
      offer(
          "Report",
          Common.AVERAGE,
          shown -> "last iterate",
          Average.RUNNING,
          Average.SLIDING,
          Average.WEIGHTED);
    }
  }

  private void offerRule(Method chosen, Setting<?> setting, String unset, String hint) {
    if (chosen.settings().contains(setting)) {
      RuleField field = new RuleField(presenter, setting, unset, hint);
      rules.add(field);
      controls.add(field::show);
    }
  }

  /**
   * Adds a drop-down list for a setting. Its first entry is the default, which {@code unset} names.
   */
  private void offer(
      String title, Setting<?> setting, Function<RunState, String> unset, Enum<?>... values) {
    List<String> choices = new ArrayList<>(List.of(""));
    for (Enum<?> value : values) {
      choices.add(UserText.name(value));
    }
    String noun = setting.equals(Common.AVERAGE) ? " average" : "";
    DropDown<String> chooser =
        new DropDown<>(
            title,
            choices,
            choice ->
                choice.isEmpty() ? unset.apply(presenter.displayState().runState()) : choice + noun,
            choice -> presenter.edit(() -> Edit.setting(setting.name(), choice)));
    if (noun.isEmpty()) {
      chooser.setPrototypeDisplayValue("droptail (default)");
    }
    offer(
        chooser,
        runState -> {
          chooser.repaint();
          Map<String, String> given = runState.draft().settings().given();
          String choice = given.getOrDefault(setting.name(), "").toLowerCase(Locale.ROOT);
          return choices.contains(choice) ? choice : "";
        });
  }

  /** Offers the number of paths for flows between nodes, but not in a lesson about other things. */
  private void offerPaths(Draft draft) {
    Network network = draft.scenario().network();
    boolean relevant =
        draft.scenario().lesson() == null
            || network.defaultPaths() != 1
            || draft.scenario().settings().containsKey(Common.PATHS.name());
    if (!relevant
        || network.flows().stream().noneMatch(flow -> flow.route() instanceof Route.Between)) {
      return;
    }
    DropDown<Integer> chooser =
        new DropDown<>(
            "Paths",
            List.of(1, 2, 3, 4, 8, Route.Among.ANY),
            Route.Among::text,
            count ->
                presenter.edit(() -> Edit.setting(Common.PATHS.name(), Route.Among.text(count))));
    chooser.setToolTipText(Common.PATHS.help());
    offer(chooser, runState -> runState.now().network().defaultPaths());
    pathsCell = chooser.getParent();
  }

  private void offerModel() {
    DropDown<Boolean> chooser =
        new DropDown<>(
            "Model",
            List.of(false, true),
            packets -> packets ? "packets" : "fluid",
            packets ->
                presenter.edit(() -> Edit.setting(Common.PACKETS.name(), packets ? "true" : "")));
    offer(chooser, runState -> runState.draft().settings().find(Common.PACKETS).orElse(false));
  }

  private <T> void offer(DropDown<T> chooser, Function<RunState, T> current) {
    JPanel cell = captioned(chooser.getName(), chooser);
    cell.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, SwingTheme.px(6)));
    choosers.add(cell);
    controls.add(
        runState -> {
          if (!presenter.player().busy()) {
            chooser.follow(current.apply(runState));
          }
        });
  }

  private static JPanel captioned(String caption, JComponent control) {
    JPanel cell = new JPanel(new BorderLayout(0, SwingTheme.px(2)));
    cell.add(Widgets.label(caption, SwingTheme.StatusColour.MUTED), BorderLayout.NORTH);
    cell.add(control);
    return cell;
  }
}
