package org.numsim.ui;

import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.Action;
import javax.swing.JTextField;
import org.numsim.ui.dialog.CheckDialog;
import org.numsim.ui.dialog.Dialogs;
import org.numsim.ui.dialog.FlowForm;
import org.numsim.ui.dialog.ImportForm;
import org.numsim.ui.dialog.SettingsForm;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.playback.RunState.PlaybackPhase;
import org.numsim.ui.widget.ValueField;
import org.numsim.ui.widget.VectorIcon;
import org.numsim.ui.widget.Widgets;

/**
 * The commands that have both a button and a menu item, and factory methods for the other commands.
 */
final class Commands {
  private final List<Command> all = new ArrayList<>();
  private final Workbench workbench;
  private final Window window;

  final DrawCommands drawing;
  final Command home;
  final Command open;
  final Command importOptions;
  final Command play;
  final Command step;
  final Command stepBack;
  final Command reset;
  final Command undo;
  final Command addFlow;
  final Command more;
  final Command pin;
  final Command check;
  final Command logTime;
  final Command logValues;

  Commands(Workbench workbench, Window window, Dialogs dialogs) {
    this.window = window;
    this.workbench = workbench;
    drawing = new DrawCommands(workbench, this);
    home = onScenario("Lessons", presenter -> workbench.close(() -> {})).key("menu W");
    open = of("Open…", () -> dialogs.whatToOpen().map(OpenRequest::of).ifPresent(workbench::open));
    open.key("menu O");
    importOptions =
        of(
                "Import options…",
                () ->
                    workbench
                        .request()
                        .ifPresent(request -> ImportForm.ask(dialogs, request, workbench::open)))
            .key("menu I")
            .when(() -> workbench.request().isPresent());
    play = onRun("Play", Commands::playOrPause).key("SPACE").updating(this::namePlay);
    step = onRun("Next round", presenter -> presenter.player().step());
    step.key("S").icon(VectorIcon.STEP).tip("Pause, and go forward one round (S)");
    List.of(play, step).forEach(command -> command.when(holds(Commands::hasRounds)));
    stepBack = onRun("Previous round", presenter -> presenter.player().stepBack());
    stepBack.key("B").icon(VectorIcon.STEP_BACK).tip("Pause, and go back one round (B)");
    stepBack.when(holds(state -> state.runState().now().round() > 0));
    reset = onRun("Reset", presenter -> presenter.player().reset()).key("R").icon(VectorIcon.RESET);
    reset.tip("Go back to the start and wait there, keeping your edits (R)");
    undo = onScenario("Undo", presenter -> presenter.player().undo()).key("menu Z");
    undo.when(() -> undoable().isPresent());
    undo.updating(
        command -> command.tip(undoable().map(edit -> "Undo: " + edit).orElse("Nothing to undo")));
    addFlow = onScenario("Add flow…", presenter -> FlowForm.ask(dialogs, presenter));
    addFlow.when(holds(state -> state.network().linkCount() > 0));
    more = onScenario("More…", presenter -> SettingsForm.ask(dialogs, presenter)).key("menu COMMA");
    more.tip("Every setting of this method");
    pin = onRun("Pin", ScenarioPresenter::pinRun).key("P");
    pin.tip("Keep this run on the charts, to compare other runs with (P)");
    check = onRun("Check an answer…", presenter -> CheckDialog.open(window, presenter));
    check.key("menu K").updating(command -> CheckDialog.follow(window, workbench.presenter()));
    logTime = onScenario("Log time", presenter -> flipAxes(presenter, true, false)).key("T");
    logTime.ticked(holds(state -> state.view().logTime()));
    logValues = onScenario("Log values", presenter -> flipAxes(presenter, false, true)).key("L");
    logValues.ticked(holds(state -> state.view().logValues()));
  }

  /** A new command, which is kept up to date with the rest. */
  Command of(String name, Runnable work) {
    // Buttons leave the focus where it is, so a value that was typed has not been entered yet.
    Command command =
        new Command(
            name,
            () -> {
              ValueField.enterAll(window);
              // A lesson's field would otherwise go on taking the keys that are shortcuts.
              if (window.getFocusOwner() instanceof JTextField field) {
                Widgets.dropFocus(field);
              }
              work.run();
            });
    all.add(command);
    return command;
  }

  /** A new command that needs an open scenario. */
  Command onScenario(String name, Consumer<ScenarioPresenter> work) {
    return of(name, () -> workbench.presenter().ifPresent(work)).when(holds(state -> true));
  }

  /** A new command that needs a run, which a drawing with no flows does not have. */
  Command onRun(String name, Consumer<ScenarioPresenter> work) {
    return onScenario(name, work).when(holds(state -> state.network().flowCount() > 0));
  }

  /** Whether a scenario is open and its display state passes a test. */
  BooleanSupplier holds(Predicate<DisplayState> test) {
    return () ->
        workbench.presenter().map(ScenarioPresenter::displayState).filter(test).isPresent();
  }

  void refresh() {
    all.forEach(Command::refresh);
  }

  private static boolean hasRounds(DisplayState state) {
    return state.network().flowCount() > 0 && !state.runState().solvedDirectly();
  }

  private Optional<String> undoable() {
    return workbench.presenter().map(presenter -> presenter.displayState().runState().undo());
  }

  private static void playOrPause(ScenarioPresenter presenter) {
    if (presenter.displayState().runState().phase() == PlaybackPhase.PLAYING) {
      presenter.player().pause();
    } else {
      presenter.player().play();
    }
  }

  private void namePlay(Command command) {
    PlaybackPhase phase =
        workbench
            .presenter()
            .map(presenter -> presenter.displayState().runState().phase())
            .orElse(PlaybackPhase.PAUSED);
    boolean over = phase == PlaybackPhase.FINISHED && !workbench.pastFinish();
    command.putValue(
        Action.NAME, phase == PlaybackPhase.PLAYING ? "Pause" : over ? "Replay" : "Play");
    command.icon(
        phase == PlaybackPhase.PLAYING
            ? VectorIcon.PAUSE
            : over ? VectorIcon.REPLAY : VectorIcon.PLAY);
  }

  private static void flipAxes(ScenarioPresenter presenter, boolean time, boolean values) {
    presenter.axes(
        presenter.displayState().view().logTime() ^ time,
        presenter.displayState().view().logValues() ^ values);
  }
}
