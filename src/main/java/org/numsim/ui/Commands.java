package org.numsim.ui;

import java.awt.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.Action;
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

/** The commands that have a button as well as a menu item, and the means to make the others. */
final class Commands {
  private final List<Command> all = new ArrayList<>();
  private final Workbench workbench;
  private final Container window;

  final Command home;
  final Command open;
  final Command importOptions;
  final Command play;
  final Command step;
  final Command reset;
  final Command undo;
  final Command addFlow;
  final Command more;
  final Command pin;
  final Command logTime;
  final Command logValues;

  Commands(Workbench workbench, Container window, Dialogs dialogs) {
    this.window = window;
    this.workbench = workbench;
    home = onStudy("Lessons", study -> workbench.close(() -> {})).key("menu W");
    open = of("Open…", () -> dialogs.whatToOpen().map(OpenRequest::of).ifPresent(workbench::open));
    open.key("menu O");
    importOptions =
        of(
                "Import options…",
                () ->
                    workbench
                        .source()
                        .ifPresent(source -> ImportForm.ask(dialogs, source, workbench::open)))
            .key("menu I")
            .when(() -> workbench.source().isPresent());
    play = onStudy("Play", Commands::playOrPause).key("SPACE").updating(this::namePlay);
    step = onStudy("Step", study -> study.session().step()).key("S").icon(VectorIcon.STEP);
    step.tip("Take one round (S)");
    reset = onStudy("Reset", study -> study.session().reset()).key("R").icon(VectorIcon.RESET);
    reset.tip("Go back to the start, keeping your edits (R)");
    undo = onStudy("Undo", study -> study.session().undo()).key("menu Z");
    undo.when(() -> undoable().isPresent());
    undo.updating(
        command -> command.tip(undoable().map(edit -> "Undo: " + edit).orElse("Nothing to undo")));
    addFlow = onStudy("Add flow…", study -> FlowForm.ask(dialogs, study)).key("menu N");
    more = onStudy("More…", study -> SettingsForm.ask(dialogs, study)).key("menu COMMA");
    more.tip("Every setting of this method");
    pin = onStudy("Pin", ScenarioPresenter::togglePin).key("P");
    pin.tip("Keep this run on the charts, dotted, to compare the next one with (P)");
    pin.ticked(holds(scene -> scene.view().pinned() != null));
    logTime = onStudy("Log time", study -> flipAxes(study, true, false)).key("T");
    logTime.ticked(holds(scene -> scene.view().logTime()));
    logValues = onStudy("Log values", study -> flipAxes(study, false, true)).key("L");
    logValues.ticked(holds(scene -> scene.view().logValues()));
  }

  /** A new command, which is kept up to date with the rest. */
  Command of(String name, Runnable work) {
    // Buttons leave the focus where it is, so a value that was typed has not been entered yet.
    Command command =
        new Command(
            name,
            () -> {
              Widgets.showing(window, ValueField.class).forEach(ValueField::enter);
              work.run();
            });
    all.add(command);
    return command;
  }

  /** A new command that needs an open scenario. */
  Command onStudy(String name, Consumer<ScenarioPresenter> work) {
    return of(name, () -> workbench.study().ifPresent(work)).when(holds(scene -> true));
  }

  /** Whether a scenario is open and its scene passes a test. */
  BooleanSupplier holds(Predicate<DisplayState> test) {
    return () -> workbench.study().map(ScenarioPresenter::scene).filter(test).isPresent();
  }

  void refresh() {
    all.forEach(Command::refresh);
  }

  private Optional<String> undoable() {
    return workbench.study().map(study -> study.scene().frame().undo());
  }

  private static void playOrPause(ScenarioPresenter study) {
    if (study.scene().frame().phase() == PlaybackPhase.PLAYING) {
      study.session().pause();
    } else {
      study.session().play();
    }
  }

  private void namePlay(Command command) {
    PlaybackPhase phase =
        workbench.study().map(study -> study.scene().frame().phase()).orElse(PlaybackPhase.PAUSED);
    boolean over = phase == PlaybackPhase.FINISHED && !workbench.endless();
    command.putValue(
        Action.NAME, phase == PlaybackPhase.PLAYING ? "Pause" : over ? "Replay" : "Play");
    command.icon(
        phase == PlaybackPhase.PLAYING
            ? VectorIcon.PAUSE
            : over ? VectorIcon.REPLAY : VectorIcon.PLAY);
  }

  private static void flipAxes(ScenarioPresenter study, boolean time, boolean values) {
    study.axes(study.scene().view().logTime() ^ time, study.scene().view().logValues() ^ values);
  }
}
