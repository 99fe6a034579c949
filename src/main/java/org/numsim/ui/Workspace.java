package org.numsim.ui;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import org.numsim.ui.panel.DrawingPanel;
import org.numsim.ui.panel.SettingsBar;
import org.numsim.ui.panel.StatusBar;
import org.numsim.ui.panel.ViewContext;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.widget.FooterOverlay;
import org.numsim.ui.widget.VerticalStack;

/** An open scenario: the toolbar, then the run or the drawing, and the settings below. */
final class Workspace extends JPanel {
  /**
   * With fewer flows, an edit of the latest round is too quick to need a message in the status bar.
   */
  private static final int SLOW_EDITS = 5000;

  private final ViewContext context;
  private final Toolbar toolbar;
  private final Runnable refreshMiddle;
  private final SettingsBar settings;
  private final StatusBar status = new StatusBar();

  Workspace(Workbench workbench, Commands commands, ViewContext context, Banners banners) {
    super(new BorderLayout());
    this.context = context;
    toolbar = new Toolbar(workbench, commands);
    settings = new SettingsBar(context.presenter(), commands.more);
    add(toolbar, BorderLayout.NORTH);
    if (context.document().editor().drawing()) {
      DrawingPanel drawing = new DrawingPanel(context);
      add(new FooterOverlay(drawing, banners));
      refreshMiddle = drawing::refresh;
    } else {
      RunPanels panels = new RunPanels(workbench, commands, context, banners);
      add(panels);
      refreshMiddle = panels::refresh;
    }
    add(new VerticalStack(0, settings, status), BorderLayout.SOUTH);
  }

  void refresh() {
    DisplayState state = context.presenter().displayState();
    toolbar.refresh();
    refreshMiddle.run();
    settings.show(state.runState());
    boolean slow = state.network().flowCount() > SLOW_EDITS || state.runState().showsEarlierRound();
    status.show(state, slow && context.presenter().player().busy());
  }
}
