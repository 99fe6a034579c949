package org.numsim.ui.presenter.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.numsim.chart.Export;
import org.numsim.chart.Picture;
import org.numsim.chart.Plot;
import org.numsim.io.ScenarioWriter;
import org.numsim.io.Scenarios;
import org.numsim.network.RefusedException;
import org.numsim.report.HandIn;
import org.numsim.report.HtmlReport;
import org.numsim.simulation.Result;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.edit.UndoHistory;
import org.numsim.ui.presenter.message.Notice.NoticeKind;
import org.numsim.ui.presenter.message.Notices;
import org.numsim.ui.presenter.message.Prompts;
import org.numsim.ui.presenter.playback.EditableRun;
import org.numsim.ui.presenter.task.BackgroundThreads;

/**
 * An open scenario as a file: saves it and exports its pictures. Use it from the window's thread.
 */
public final class ScenarioDocument {
  /** The file formats for an exported picture. */
  public enum ExportFormat {
    PNG,
    SVG,
    CSV
  }

  private final Executor exporter = BackgroundThreads.serial("export");
  private final ScenarioPresenter presenter;
  private final NetworkEditor editor;
  private final Executor ui;
  private final Prompts prompts;
  private final Notices notices;
  private final Consumer<DocumentFiles> onSaved;
  private DocumentFiles documentFiles;

  public ScenarioDocument(
      ScenarioPresenter presenter,
      NetworkEditor editor,
      DocumentFiles documentFiles,
      Executor ui,
      Prompts prompts,
      Notices notices,
      Consumer<DocumentFiles> onSaved) {
    this.presenter = presenter;
    this.editor = editor;
    this.documentFiles = documentFiles;
    this.ui = ui;
    this.prompts = prompts;
    this.notices = notices;
    this.onSaved = onSaved;
  }

  /** The presenter that runs and shows this scenario. */
  public ScenarioPresenter presenter() {
    return presenter;
  }

  /** The presenter that draws and edits its network. */
  public NetworkEditor editor() {
    return editor;
  }

  /** The request that would open this scenario again. */
  public OpenRequest request() {
    return documentFiles.request();
  }

  /** The name of its file, or of the bundled scenario. */
  public String title() {
    return documentFiles.title();
  }

  /** Whether closing it would lose an edit. */
  public boolean unsaved() {
    return presenter.player().unsaved();
  }

  /**
   * Whether to ask before closing it. A bundled lesson tells the student to change values, so those
   * edits are not worth a question, unless the student has also drawn something.
   */
  public boolean worthSaving() {
    boolean lesson =
        documentFiles.bundled() && presenter.displayState().scenario().lesson() != null;
    return unsaved() && (!lesson || editor.drew());
  }

  /** Saves to the scenario's own file. For an imported or bundled scenario, asks where to save. */
  public void save(Runnable then) {
    Path file = documentFiles.file().filter(path -> documentFiles.scenarioFile()).orElse(null);
    if (file == null) {
      saveAs(then);
    } else if (!documentFiles.stamps().reread().equals(documentFiles.stamps())) {
      if (prompts.replace(title() + " has changed on disk. Replace it with what you have here?")) {
        write(file, then);
      }
    } else if (documentFiles.lossless()
        || prompts.replace(
            "Saving writes "
                + title()
                + (documentFiles.stamps().files().size() > 1
                    ? " and any tables named after it"
                    : "")
                + " again, without comments and with every link and flow listed. Replace it?")) {
      write(file, then);
    }
  }

  /** Asks where to save, and saves. */
  public void saveAs(Runnable then) {
    prompts
        .whereToWrite("Save the scenario", documentFiles.suggestion(".yaml"))
        .ifPresent(
            file -> {
              if (documentFiles.isAt(file)) {
                save(then);
              } else {
                write(file, then);
              }
            });
  }

  private void write(Path file, Runnable then) {
    DocumentFiles old = documentFiles;
    whenFinished(
        presenter.player().query(run -> write(run.history(), old, file)),
        written -> {
          documentFiles = written;
          notices.dismiss(NoticeKind.STALE);
          if (presenter.player().open()) {
            onSaved.accept(written);
          }
          notices.post(NoticeKind.DONE, "Saved " + file + ".");
          then.run();
        });
  }

  private static DocumentFiles write(UndoHistory history, DocumentFiles old, Path file) {

    if (Files.isRegularFile(file)
        && file.toFile().length() > 0
        && !Scenarios.isScenarioFile(file)) {
      throw new RefusedException(
          "Not saved: " + file + " is not a scenario file, so it is kept. Choose another name.");
    }
    List<Path> files =
        ScenarioWriter.write(history.present().stored(), file, old.protectedFiles(file));
    history.markSaved();
    return DocumentFiles.written(files);
  }

  /** Asks where, and writes a picture or its data in the background. */
  public void export(String name, Supplier<Picture> subject, ExportFormat format, Export shape) {
    DocumentFiles inputs = documentFiles;
    String ending = "-" + name.replace(' ', '-') + "." + format;
    prompts
        .whereToWrite(
            "Export as " + format, documentFiles.suggestion(ending.toLowerCase(Locale.ROOT)))
        .ifPresent(
            file ->
                reportWritten(
                    CompletableFuture.supplyAsync(
                        () -> {
                          inputs.refuseIfInput(file);
                          return write(subject.get(), format, shape, file);
                        },
                        exporter)));
  }

  private static Path write(Picture picture, ExportFormat format, Export shape, Path file) {
    switch (format) {
      case PNG -> shape.png(picture, file);
      case SVG -> shape.svg(picture, file);
      case CSV -> Export.csv((Plot) picture, file);
    }
    return file;
  }

  /** Asks where, and writes the report of the run so far, with the answers and the pinned runs. */
  public void report() {
    DocumentFiles inputs = documentFiles;
    HandIn handIn =
        new HandIn(
            presenter.work().answers(),
            presenter.displayState().view().pins(),
            presenter.optimumHidden());
    CompletableFuture<Result> run = presenter.player().query(EditableRun::result);
    prompts
        .whereToWrite("Export the report", documentFiles.suggestion("-report.html"))
        .ifPresent(
            file ->
                reportWritten(
                    run.thenApplyAsync(
                        result -> {
                          inputs.refuseIfInput(file);
                          HtmlReport.write(result, handIn, file);
                          return file;
                        },
                        exporter)));
  }

  private void reportWritten(CompletableFuture<Path> writing) {
    whenFinished(writing, file -> notices.post(NoticeKind.DONE, "Wrote " + file + "."));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes are dealt with here.
  private <T> void whenFinished(CompletableFuture<T> work, Consumer<T> done) {
    notices.dismiss(NoticeKind.REFUSED);

    work.whenComplete(
        (result, failure) ->
            ui.execute(
                () -> {
                  if (failure == null) {
                    done.accept(result);
                  } else {
                    notices.refuse(failure);
                  }
                }));
  }
}
