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

/** An open scenario while the user draws. The drawing takes the place of the charts and tables. */
final class DrawingWorkspace extends JPanel {
  private final ViewContext context;
  private final Toolbar toolbar;
  private final DrawingPanel drawing;
  private final SettingsBar settings;
  private final StatusBar status = new StatusBar();

  DrawingWorkspace(Workbench workbench, Commands commands, ViewContext context, Banners banners) {
    super(new BorderLayout());
    this.context = context;
    toolbar = new Toolbar(workbench, commands);
    drawing = new DrawingPanel(context);
    settings = new SettingsBar(context.presenter(), commands.more);
    add(toolbar, BorderLayout.NORTH);
    add(new FooterOverlay(drawing, banners));
    add(new VerticalStack(0, settings, status), BorderLayout.SOUTH);
  }

  void refresh() {
    DisplayState state = context.presenter().displayState();
    toolbar.refresh();
    drawing.refresh();
    settings.show(state.runState());
    status.show(state, false);
  }
}
