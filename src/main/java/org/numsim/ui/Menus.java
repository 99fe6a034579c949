package org.numsim.ui;

import java.awt.Component;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.numsim.chart.Viewport;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.ui.dialog.Dialogs;
import org.numsim.ui.dialog.HelpDialog;
import org.numsim.ui.dialog.PinForm;
import org.numsim.ui.panel.MapView;
import org.numsim.ui.panel.PictureView;
import org.numsim.ui.presenter.Preferences;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.display.ChartPage;
import org.numsim.ui.presenter.display.PinnedRun;
import org.numsim.ui.presenter.display.Pins;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.document.NetworkEditor;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.document.ScenarioDocument;
import org.numsim.ui.presenter.message.HelpText.HelpEntry;
import org.numsim.ui.presenter.task.BackgroundTask;
import org.numsim.ui.widget.Widgets;

/** The menu bar, which also carries the keyboard shortcuts. */
final class Menus extends JMenuBar {
  private final Workbench workbench;
  private final Commands commands;
  private final Dialogs dialogs;

  Menus(Workbench workbench, Commands commands, Dialogs dialogs, Runnable quit) {
    this.workbench = workbench;
    this.commands = commands;
    this.dialogs = dialogs;
    file(menu("File"), quit);
    edit(menu("Edit"));
    run(menu("Run"));
    view(menu("View"));
    help(menu("Help"));
  }

  private JMenu menu(String title) {
    JMenu menu = new JMenu(title);
    menu.setMnemonic(title.charAt(0));
    return add(menu);
  }

  private void file(JMenu menu, Runnable quit) {
    group(menu, commands.home, commands.drawing.create, commands.open);
    menu.add(filledOnOpening("Open recent", this::recent));
    menu.add(commands.importOptions);
    menu.add(onDocument("Reload", open -> workbench.open(open.request())).key("menu R"));
    group(
        menu,
        onDocument("Save", open -> open.save(() -> {})).key("menu S"),
        onDocument("Save as…", open -> open.saveAs(() -> {})).key("menu shift S"));
    group(
        menu,
        commands
            .onRun(
                "Export report…", run -> workbench.document().ifPresent(ScenarioDocument::report))
            .key("menu E"));
    menu.add(filledOnOpening("Export chart", this::exports));
    group(menu, commands.of("Quit", quit).key("menu Q"));
  }

  private void recent(JMenu menu) {
    for (String file : workbench.preferences().recent()) {
      JMenuItem item = menu.add(Widgets.plain(new JMenuItem()));
      item.setText(file);
      item.addActionListener(event -> workbench.open(OpenRequest.of(file)));
    }
  }

  private void exports(JMenu menu) {
    for (PictureView picture : Widgets.showing(getRootPane(), PictureView.class)) {
      JMenu formats = new JMenu(picture.getName());
      picture.offerExports(formats.getPopupMenu());
      menu.add(formats);
    }
  }

  private void edit(JMenu menu) {
    Command redo =
        commands.onScenario("Redo", presenter -> presenter.player().redo()).key("menu shift Z");
    group(menu, commands.undo, redo.when(commands.holds(state -> state.runState().redo() != null)));
    group(menu, commands.drawing.draw, commands.drawing.delete, commands.addFlow, commands.more);
    Command escape =
        commands.of(
            "Select nothing",
            () ->
                workbench
                    .task()
                    .ifPresentOrElse(
                        BackgroundTask::cancel,
                        () -> commands.drawing.editor().ifPresent(NetworkEditor::cancel)));
    group(menu, escape.key("ESCAPE"));
  }

  private void run(JMenu menu) {
    group(menu, commands.play, commands.stepBack, commands.step, commands.reset);
    group(
        menu,
        speed("Faster", 1).key("CLOSE_BRACKET"),
        speed("Slower", -1).key("OPEN_BRACKET"),
        commands
            .of(
                "Play on past the finish",
                () -> workbench.play(workbench.speed(), !workbench.pastFinish()))
            .ticked(workbench::pastFinish));
    Command unpin = commands.onScenario("Remove all pins", presenter -> presenter.pins().clear());
    unpin.key("shift P").when(commands.holds(state -> !state.view().pins().isEmpty()));
    group(menu, commands.pin, unpin);
    menu.add(filledOnOpening("Pinned runs", this::pins));
    JMenu compare = new JMenu("Compare with");
    for (Method method : Methods.available()) {
      compare.add(
          commands
              .of(method.label(), () -> workbench.compareWith(method))
              .when(
                  commands.holds(
                      s ->
                          s.network().flowCount() > 0
                              && s.runState().trace().inSeconds() == method.inSeconds())));
    }
    menu.add(compare);
    group(menu, commands.check);
  }

  private void pins(JMenu menu) {
    Pins pins = workbench.presenter().map(ScenarioPresenter::pins).orElse(null);
    if (pins == null) {
      return;
    }
    for (PinnedRun run : pins.all()) {
      JMenu actions = Widgets.plain(new JMenu());
      actions.setText(run.name());
      actions.add("Rename…").addActionListener(event -> PinForm.ask(dialogs, pins, run.name()));
      actions.add("Remove").addActionListener(event -> pins.remove(run.name()));
      menu.add(actions);
    }
  }

  private void help(JMenu menu) {
    for (String page : HelpDialog.PAGES) {
      Command show = commands.of(page, () -> HelpDialog.open(this, page, shortcuts()));
      menu.add(menu.getItemCount() == 0 ? show.key("F1") : show);
    }
  }

  /** The shortcuts are read from the menus, so that the help cannot be out of date. */
  private List<HelpEntry> shortcuts() {
    List<HelpEntry> shortcuts = new ArrayList<>();
    for (int k = 0; k < getMenuCount(); k++) {
      for (Component part : getMenu(k).getMenuComponents()) {
        if (part instanceof JMenuItem item && item.getAccelerator() != null) {
          String name = commands.play.equals(item.getAction()) ? "Play or pause" : item.getText();
          shortcuts.add(new HelpEntry(keyText(item.getAccelerator()), name));
        }
      }
    }
    return shortcuts;
  }

  private static String keyText(KeyStroke key) {
    String modifiers = InputEvent.getModifiersExText(key.getModifiers());
    String name =
        switch (key.getKeyCode()) {
          case KeyEvent.VK_OPEN_BRACKET -> "[";
          case KeyEvent.VK_CLOSE_BRACKET -> "]";
          default -> KeyEvent.getKeyText(key.getKeyCode());
        };
    return modifiers.isEmpty() ? name : modifiers + "+" + name;
  }

  private Command speed(String name, int steps) {
    return commands.of(
        name, () -> workbench.play(workbench.speed().shifted(steps), workbench.pastFinish()));
  }

  private void view(JMenu menu) {
    int number = 1;
    for (ChartPage page : ChartPage.values()) {
      menu.add(
          commands
              .onScenario(page.title(), presenter -> presenter.showPage(page))
              .key("menu " + number++)
              .when(commands.holds(state -> ChartPage.of(state).contains(page))));
    }
    Command whole = commands.onScenario("Whole map", presenter -> wholeMaps());
    Command hide =
        commands.onScenario(
            "Hide the optimum",
            presenter -> presenter.setOptimumHidden(!presenter.optimumHidden()));
    hide.ticked(commands.holds(state -> state.view().optimumHidden()));
    group(menu, commands.logTime, commands.logValues, hide, whole.key("menu 0"));
    Preferences preferences = workbench.preferences();
    group(
        menu,
        commands
            .onScenario(
                "Charts only", presenter -> presenter.setChartsOnly(!presenter.chartsOnly()))
            .key("F")
            .ticked(() -> workbench.presenter().filter(ScenarioPresenter::chartsOnly).isPresent()),
        commands
            .of(
                "Dark theme",
                () -> workbench.setAppearance(!preferences.dark(), preferences.large()))
            .key("menu D")
            .ticked(preferences::dark),
        commands
            .of(
                "Large type",
                () -> workbench.setAppearance(preferences.dark(), !preferences.large()))
            .key("menu L")
            .ticked(preferences::large));
  }

  private void wholeMaps() {
    Widgets.showing(getRootPane(), MapView.class).forEach(map -> map.setViewport(Viewport.WHOLE));
  }

  private Command onDocument(String name, Consumer<ScenarioDocument> work) {
    return commands.onScenario(name, presenter -> workbench.document().ifPresent(work));
  }

  /** Adds commands to a menu, after a separator. */
  static void group(JMenu menu, Command... members) {
    if (menu.getItemCount() > 0) {
      menu.addSeparator();
    }
    for (Command command : members) {
      menu.add(command.isSwitch() ? new JCheckBoxMenuItem(command) : new JMenuItem(command));
    }
  }

  private static JMenu filledOnOpening(String title, Consumer<JMenu> filling) {
    JMenu menu = new JMenu(title);
    menu.addMenuListener(
        new MenuListener() {
          @Override
          public void menuSelected(MenuEvent event) {
            menu.removeAll();
            filling.accept(menu);
            if (menu.getItemCount() == 0) {
              menu.add("None").setEnabled(false);
            }
          }

          @Override
          public void menuDeselected(MenuEvent event) {}

          @Override
          public void menuCanceled(MenuEvent event) {}
        });
    return menu;
  }
}
