package org.numsim.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Theme;
import org.numsim.ui.dialog.Dialogs;
import org.numsim.ui.panel.ViewContext;
import org.numsim.ui.presenter.Preferences;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.document.ScenarioDocument;
import org.numsim.ui.presenter.task.LatestValueQueue;
import org.numsim.ui.widget.FooterOverlay;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.VectorIcon;
import org.numsim.ui.widget.Widgets;

/**
 * The main window. Its views hold no lasting state, so they are rebuilt for each new scenario or
 * theme.
 */
public final class WorkbenchWindow {
  private static final Dimension LARGEST = new Dimension(1680, 980);
  static final Dimension SMALLEST = new Dimension(1000, 600);

  private record ViewInputs(@Nullable ScenarioDocument document, Theme theme, boolean drawing) {}

  private record WindowViews(Menus menus, JPanel root, Runnable refresh) {}

  private final JFrame frame;
  private final Dialogs dialogs;
  private final Workbench workbench;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private ViewInputs inputs;
  private WindowViews views;
  private boolean filled = true;
  private final LatestValueQueue<Runnable> redraws =
      new LatestValueQueue<>(SwingUtilities::invokeLater, Runnable::run);

  /** Opens the window on its start screen. Call it on the event thread. */
  WorkbenchWindow(Preferences preferences, Rectangle bounds) {
    SwingTheme.install(preferences);
    frame = new JFrame();
    dialogs = new Dialogs(frame);
    workbench = new Workbench(SwingUtilities::invokeLater, dialogs, preferences);
    inputs = wanted();
    views = build();
    // Changes come in bursts, and from inside Swing's listeners; redraw once, after them.
    workbench.onChange(() -> redraws.post(this::refresh));
    frame.setIconImage(VectorIcon.PLAY.applicationIcon());
    frame.setTransferHandler(new FileDropHandler(workbench));
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            quit();
          }
        });
    frame.setMinimumSize(within(SMALLEST, bounds));
    frame.setBounds(bounds);
    refresh();
    frame.setVisible(true);
    WindowWarmUp.start(preferences);
  }

  /** Opens the window, on a scenario if one is given, and waits until the user closes it. */
  public static void run(@Nullable OpenRequest request) {
    // Otherwise Quit in a Mac's application menu would exit without asking about edits.
    System.setProperty("apple.eawt.quitStrategy", "CLOSE_ALL_WINDOWS");
    CompletableFuture.supplyAsync(
            () -> {
              WorkbenchWindow window = new WorkbenchWindow(Preferences.ofUser(), centred());
              if (request != null) {
                window.workbench.open(request);
              }
              return window;
            },
            SwingUtilities::invokeLater)
        .thenCompose(window -> window.closed)
        .join();
  }

  private static Rectangle centred() {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    Dimension size = within(LARGEST, screen);
    return new Rectangle(
        screen.x + (screen.width - size.width) / 2,
        screen.y + (screen.height - size.height) / 2,
        size.width,
        size.height);
  }

  private static Dimension within(Dimension wanted, Rectangle screen) {
    return new Dimension(
        Math.min(wanted.width, screen.width), Math.min(wanted.height, screen.height));
  }

  /** The presenter behind this window. */
  public Workbench workbench() {
    return workbench;
  }

  /** The frame on screen. */
  public JFrame frame() {
    return frame;
  }

  private void quit() {
    workbench.close(
        () -> {
          frame.dispose();
          closed.complete(true);
        });
  }

  private ViewInputs wanted() {
    ScenarioDocument document = workbench.document().orElse(null);
    boolean drawing = document != null && document.editor().drawing();
    return new ViewInputs(document, workbench.preferences().theme(), drawing);
  }

  /** Whether the visible views belong to the open scenario and the chosen theme. */
  boolean settled() {
    return inputs.equals(wanted()) && views.root().equals(frame.getContentPane());
  }

  private void refresh() {
    if (closed.isDone()) {
      return;
    }
    ViewInputs wanted = wanted();
    if (!wanted.equals(inputs)) {
      if (!wanted.theme().equals(inputs.theme())) {
        SwingTheme.install(workbench.preferences());
        SwingUtilities.updateComponentTreeUI(frame);
      }
      inputs = wanted;
      views = build();
      filled = false;
      // Building, filling and showing the views are each slow, so each gets its own Swing event.
      redraws.post(this::refresh);
      return;
    }
    if (!filled) {
      filled = true;
      views.refresh().run();
      redraws.post(this::refresh);
      return;
    }
    if (!settled()) {
      frame.setJMenuBar(views.menus());
      frame.setContentPane(views.root());
      // Lay out now, so that the event that first paints has no other work.
      frame.validate();
      frame.repaint();
      Widgets.dropFocus(views.root());
    }
    ScenarioDocument document = inputs.document();
    String title =
        document == null
            ? "numsim"
            : document.title() + (document.unsaved() ? " (edited)" : "") + " – numsim";
    if (!title.equals(frame.getTitle())) {
      frame.setTitle(title);
    }
    views.refresh().run();
  }

  private WindowViews build() {
    Commands commands = new Commands(workbench, frame, dialogs);
    Menus menus = new Menus(workbench, commands, dialogs, this::quit);
    commands.refresh();
    Banners banners = new Banners(workbench, commands);
    ScenarioDocument document = inputs.document();
    JComponent body =
        document == null
            ? new FooterOverlay(new StartScreen(workbench, commands), banners)
            : new Workspace(
                workbench, commands, new ViewContext(document, inputs.theme()), banners);
    JPanel root = new JPanel(new BorderLayout());
    root.add(body);
    root.setFocusable(true);
    return new WindowViews(
        menus,
        root,
        () -> {
          commands.refresh();
          banners.refresh();
          if (body instanceof Workspace workspace) {
            workspace.refresh();
          }
        });
  }
}
