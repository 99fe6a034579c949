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
 * Builds and paints the views of a small lesson in a hidden window. The first views take several
 * times as long as later ones, because classes and fonts must be loaded. This does that loading
 * before a scenario plays.
 */
final class WindowWarmUp {
  private WindowWarmUp() {}

  /** Starts it, from the event thread. */
  static void start(Preferences preferences) {
    JFrame hidden = new JFrame();
    Dialogs dialogs = new Dialogs(hidden);
    Workbench workbench = new Workbench(SwingUtilities::invokeLater, dialogs, preferences);
    workbench.onChange(
        () -> {
          if (workbench.task().isEmpty()) {
            workbench.onChange(() -> {});
            SwingUtilities.invokeLater(
                () -> {
                  try {
                    workbench
                        .document()
                        .ifPresent(open -> paintOnce(workbench, open, hidden, dialogs));
                  } finally {
                    workbench.close(hidden::dispose);
                  }
                });
          }
        });
    workbench.open(OpenRequest.of("lesson-02-three-flows"));
  }

  private static void paintOnce(
      Workbench workbench, ScenarioDocument lesson, JFrame hidden, Dialogs dialogs) {
    Commands commands = new Commands(workbench, hidden, dialogs);
    Workspace views =
        new Workspace(
            workbench,
            commands,
            new ViewContext(lesson, workbench.preferences().theme()),
            new Banners(workbench, commands));
    hidden.setContentPane(views);
    views.refresh();
    hidden.addNotify();
    hidden.setSize(WorkbenchWindow.SMALLEST);
    hidden.validate();
    Graphics offScreen =
        new BufferedImage(hidden.getWidth(), hidden.getHeight(), BufferedImage.TYPE_INT_RGB)
            .getGraphics();
    views.paint(offScreen);
    offScreen.dispose();
  }
}
