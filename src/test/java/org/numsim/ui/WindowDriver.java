package org.numsim.ui;

import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.table.JTableHeader;
import javax.swing.text.JTextComponent;
import org.numsim.chart.Item;
import org.numsim.ui.panel.PictureView;
import org.numsim.ui.presenter.Preferences;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.widget.Widgets;

/**
 * Operates the real window through its controls. It waits for conditions, never for a fixed time.
 */
public final class WindowDriver implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofMinutes(3);

  private final WorkbenchWindow window;

  public WindowDriver(Path preferences, int width, int height) {
    // If a window is moved just after it is shown, AWT may keep its old place on the screen.
    Rectangle bounds = new Rectangle(width, height);
    window = get(() -> new WorkbenchWindow(new Preferences(preferences), bounds));
  }

  public static <T> T get(Supplier<T> onEventThread) {
    return CompletableFuture.supplyAsync(onEventThread, SwingUtilities::invokeLater).join();
  }

  public static void run(Runnable onEventThread) {
    CompletableFuture.runAsync(onEventThread, SwingUtilities::invokeLater).join();
  }

  public static void await(String what, BooleanSupplier onEventThread) {
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    while (!get(onEventThread::getAsBoolean)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("gave up waiting for " + what);
      }
      LockSupport.parkNanos(10_000_000);
    }
  }

  public JFrame window() {
    return window.frame();
  }

  public Workbench workbench() {
    return window.workbench();
  }

  /** For the event thread. */
  public ScenarioPresenter presenter() {
    return workbench().presenter().orElseThrow();
  }

  public RunState runState() {
    return get(() -> presenter().displayState().runState());
  }

  public RunState awaitState(String what, Predicate<RunState> test) {
    await(
        what,
        () ->
            workbench().presenter().isPresent()
                && test.test(presenter().displayState().runState()));
    return runState();
  }

  /** Waits until every picture on screen shows the current state. */
  public void awaitPictures() {
    await(
        "the pictures",
        () ->
            window.settled()
                && Widgets.showing(window(), PictureView.class).stream()
                    .allMatch(PictureView::current));
  }

  /** Waits for a component to be visible, in the window or in a dialog. */
  public <T extends Component> T find(String what, Class<T> type, Predicate<T> test) {
    List<T> found = new ArrayList<>();
    await(what, () -> window.settled() && showing(type, test).map(found::add).isPresent());
    return found.get(0);
  }

  public <T extends Component> T named(Class<T> type, String name) {
    return find(name, type, component -> name.equals(component.getName()));
  }

  static <T extends Component> Optional<T> showing(Class<T> type, Predicate<T> test) {
    List<Component> all = new ArrayList<>(List.of(Window.getWindows()));
    for (int k = 0; k < all.size(); k++) {
      if (all.get(k) instanceof Container container && container.isShowing()) {
        all.addAll(List.of(container.getComponents()));
      }
    }
    return all.stream()
        .filter(component -> component.isShowing() && type.isInstance(component))
        .map(type::cast)
        .filter(test)
        .reduce((earlier, later) -> later);
  }

  public void awaitText(String name, String part) {
    find(
        name + " to say " + part,
        Component.class,
        component ->
            name.equals(component.getName())
                && (component instanceof JLabel label
                        ? label.getText()
                        : ((JTextComponent) component).getText())
                    .replace('\u00a0', ' ')
                    .contains(part));
  }

  /** Presses a button. It does not wait for the action to end, which may be a modal dialog. */
  public void press(String text) {
    AbstractButton button =
        find(
            "the button " + text,
            AbstractButton.class,
            b -> b.isEnabled() && (text.equals(b.getText()) || text.equals(b.getName())));
    SwingUtilities.invokeLater(() -> button.doClick(0));
  }

  /** Chooses a menu item by the titles that lead to it. */
  public void menu(String title, String... path) {
    List<JMenuItem> found = new ArrayList<>();
    // The menus are rebuilt for each scenario, so look them up on each try.
    await(
        String.join(" > ", path),
        () -> {
          JMenuItem item = showing(JMenu.class, menu -> menu.getText().equals(title)).orElse(null);
          for (int k = 0; k < path.length && item != null; k++) {
            item = child((JMenu) item, path[k]);
          }
          return window.settled() && item != null && item.isEnabled() && found.add(item);
        });
    SwingUtilities.invokeLater(() -> found.get(0).doClick(0));
  }

  private static JMenuItem child(JMenu menu, String text) {
    menu.setSelected(true);
    menu.setSelected(false);
    for (Component part : menu.getMenuComponents()) {
      if (part instanceof JMenuItem item && item.getText().equals(text)) {
        return item;
      }
    }
    return null;
  }

  public void type(String name, String text) {
    JTextField field = named(JTextField.class, name);
    run(() -> field.setText(text));
  }

  public void enter(String name, String text) {
    type(name, text);
    run(named(JTextField.class, name)::postActionEvent);
  }

  public void chooseFile(Path file) {
    JFileChooser chooser = find("a file chooser", JFileChooser.class, any -> true);
    run(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
  }

  /** Clicks on the first point of a picture at which an item is drawn. */
  public void click(String picture, Item item) {
    PictureView view = named(PictureView.class, picture);
    await(item + " in " + picture, () -> click(view, item));
  }

  private static boolean click(PictureView view, Item item) {
    for (int y = 0; y < view.getHeight(); y += 3) {
      for (int x = 0; x < view.getWidth(); x += 3) {
        MouseEvent click = clickAt(view, x, y);
        if (view.at(click).equals(Optional.of(item))) {
          view.dispatchEvent(click);
          return true;
        }
      }
    }
    return false;
  }

  /** Turns the wheel one notch forward over a picture. */
  public void zoom(String picture) {
    PictureView view = named(PictureView.class, picture);
    run(
        () ->
            view.dispatchEvent(
                new MouseWheelEvent(
                    view, MouseEvent.MOUSE_WHEEL, 0, 0, 50, 50, 0, false, 0, 1, -1)));
  }

  /** Clicks on the heading of a table's column. */
  public void sort(String name, int column) {
    JTableHeader header = named(JTable.class, name).getTableHeader();
    run(
        () ->
            header.dispatchEvent(
                clickAt(header, (int) header.getHeaderRect(column).getCenterX(), 5)));
  }

  private static MouseEvent clickAt(Component target, int x, int y) {
    return new MouseEvent(
        target, MouseEvent.MOUSE_CLICKED, 0, 0, x, y, 1, false, MouseEvent.BUTTON1);
  }

  /** Closes the window and any dialog, whatever is unsaved. */
  @Override
  public void close() {
    run(() -> List.of(window().getOwnedWindows()).forEach(Window::dispose));
    SwingUtilities.invokeLater(() -> workbench().close(window()::dispose));
    await(
        "the window to close",
        () -> {
          showing(AbstractButton.class, b -> "Discard".equals(b.getText()))
              .ifPresent(discard -> discard.doClick(0));
          return !window().isDisplayable();
        });
  }
}
