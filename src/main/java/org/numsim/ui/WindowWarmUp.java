package org.numsim.ui;

import java.awt.Graphics;
import java.awt.image.BufferedImage;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.numsim.ui.dialog.Dialogs;
import org.numsim.ui.panel.ViewContext;
import org.numsim.ui.presenter.Preferences;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.document.ScenarioDocument;

/**
 * Builds and paints the views of a small lesson out of sight. The first views cost several times as
 * much as later ones, in loading classes and fonts, and this pays that before a scenario plays.
 */
final class WindowWarmUp {
  private WindowWarmUp() {}

  /** Starts it, from the event thread. */
  static void start(Preferences preferences) {
    JFrame stage = new JFrame();
    Dialogs dialogs = new Dialogs(stage);
    Workbench workbench = new Workbench(SwingUtilities::invokeLater, dialogs, preferences);
    workbench.onChange(
        () -> {
          if (workbench.errand().isEmpty()) {
            workbench.onChange(() -> {});
            SwingUtilities.invokeLater(
                () -> {
                  try {
                    workbench
                        .document()
                        .ifPresent(open -> perform(workbench, open, stage, dialogs));
                  } finally {
                    workbench.close(stage::dispose);
                  }
                });
          }
        });
    workbench.open(OpenRequest.of("lesson-02-three-flows"));
  }

  private static void perform(
      Workbench workbench, ScenarioDocument lesson, JFrame stage, Dialogs dialogs) {
    Commands commands = new Commands(workbench, stage, dialogs);
    Workspace views =
        new Workspace(
            workbench, commands, new ViewContext(lesson, workbench.preferences().theme()));
    stage.setContentPane(views);
    views.refresh();
    stage.addNotify();
    stage.setSize(WorkbenchWindow.SMALLEST);
    stage.validate();
    Graphics nowhere =
        new BufferedImage(stage.getWidth(), stage.getHeight(), BufferedImage.TYPE_INT_RGB)
            .getGraphics();
    views.paint(nowhere);
    nowhere.dispose();
  }
}
