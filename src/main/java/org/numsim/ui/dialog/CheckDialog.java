package org.numsim.ui.dialog;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.LookAndFeel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.numsim.grade.Grade;
import org.numsim.ui.presenter.display.CheckPresenter;
import org.numsim.ui.presenter.display.CheckPresenter.CheckForm;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.SwingTheme.StatusColour;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/**
 * Where a student types rates and prices and reads the findings. It is not modal, so the network
 * can be seen and edited beside it. What was typed is kept until another scenario is opened.
 */
public final class CheckDialog extends JDialog {
  private final CheckPresenter presenter;
  private final Map<String, JTextField> rateFields = new HashMap<>();
  private final Map<String, JTextField> priceFields = new HashMap<>();
  private final JTextArea instructions = Widgets.paragraph("");
  private final JPanel columns = new JPanel(new GridLayout(1, 2, SwingTheme.px(20), 0));
  private final JTextArea findings = Widgets.named(Widgets.paragraph(""), "Findings");
  private final JButton check = Widgets.button("Check", this::check);
  private LookAndFeel look = UIManager.getLookAndFeel();
  private @Nullable CheckForm shown;

  private CheckDialog(Window owner, ScenarioPresenter scenario) {
    super(owner, "Check an answer");
    presenter = new CheckPresenter(scenario, SwingUtilities::invokeLater, this::refresh);
    layOut();
    getRootPane()
        .registerKeyboardAction(
            event -> setVisible(false),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    refresh();
    // It goes over the charts, since the student needs the map and the tables.
    Rectangle frame = owner.getBounds();
    int width = Math.max(SwingTheme.px(470), columns.getPreferredSize().width + SwingTheme.px(60));
    setSize(Math.min(width, frame.width), Math.min(SwingTheme.px(560), frame.height - 100));
    setLocation(
        frame.x + (frame.width - getWidth()) / 2, frame.y + (frame.height - getHeight()) / 2);
  }

  /** The colours and spaces here come from the theme, so it is done again when that changes. */
  private void layOut() {
    columns.setOpaque(false);
    instructions.setBorder(null);
    findings.setOpaque(true);
    findings.setBorder(Widgets.padding(8, 10));
    VerticalStack content = new VerticalStack(12, instructions, columns, findings);
    content.setBorder(Widgets.padding(12, 16));
    JButton close = Widgets.button("Close", () -> setVisible(false));
    JPanel buttons = Widgets.beside(new JLabel(), Widgets.row(check, close));
    buttons.setBorder(Widgets.paddingWithLine(true, 8, 16));
    getContentPane().removeAll();
    add(Widgets.scrolling(content));
    add(buttons, BorderLayout.SOUTH);
    getRootPane().setDefaultButton(check);
  }

  /** Shows the dialog for the open scenario. */
  public static void open(Window owner, ScenarioPresenter scenario) {
    follow(owner, Optional.of(scenario));
    CheckDialog dialog = of(owner).orElseGet(() -> new CheckDialog(owner, scenario));
    dialog.refresh();
    dialog.setVisible(true);
  }

  /** Keeps the window's dialog up to date, and closes it with its scenario. */
  public static void follow(Window owner, Optional<ScenarioPresenter> scenario) {
    of(owner)
        .ifPresent(
            dialog -> {
              if (scenario.filter(dialog.presenter::isFor).isEmpty()) {
                dialog.dispose();
              } else if (dialog.isVisible()) {
                dialog.refresh();
              }
            });
  }

  private static Optional<CheckDialog> of(Window owner) {
    return Arrays.stream(owner.getOwnedWindows())
        .filter(window -> window instanceof CheckDialog && window.isDisplayable())
        .map(CheckDialog.class::cast)
        .findFirst();
  }

  private void check() {
    CheckForm form = presenter.form();
    presenter.check(typed(form.flows(), rateFields), typed(form.links(), priceFields));
    refresh();
  }

  private static Map<String, String> typed(List<String> ids, Map<String, JTextField> fields) {
    Map<String, String> typed = new LinkedHashMap<>();
    for (String id : ids) {
      JTextField field = fields.get(id);
      typed.put(id, field == null ? "" : field.getText());
    }
    return typed;
  }

  private void refresh() {
    presenter.follow();
    if (!look.equals(UIManager.getLookAndFeel())) {
      look = UIManager.getLookAndFeel();
      SwingUtilities.updateComponentTreeUI(this);
      layOut();
      validate();
      shown = null;
    }
    if (!presenter.form().equals(shown)) {
      showForm(presenter.form());
    }
    if (!findings.getText().equals(presenter.findings())) {
      findings.setText(presenter.findings());
      SwingUtilities.invokeLater(() -> reveal(findings));
    }
    Grade grade = presenter.grade();
    StatusColour colour =
        grade == null
            ? StatusColour.MUTED
            : grade.correct() ? StatusColour.GOOD : StatusColour.WARNING;
    findings.setBackground(colour.background());
    findings.setVisible(!presenter.findings().isEmpty());
  }

  private void showForm(CheckForm form) {
    shown = form;
    instructions.setText(form.instructions());
    check.setEnabled(!form.flows().isEmpty());
    columns.removeAll();
    columns.add(
        column(
            "Rate",
            form.mbps() ? "Rates (Mbps)" : "Rates",
            form.flows(),
            presenter::flowLabel,
            rateFields));
    columns.add(column("Price", "Prices", form.links(), presenter::linkLabel, priceFields));
    columns.revalidate();
    columns.repaint();
  }

  private JPanel column(
      String quantity,
      String title,
      List<String> ids,
      UnaryOperator<String> labels,
      Map<String, JTextField> fields) {
    JPanel grid = new JPanel(new GridBagLayout());
    grid.setOpaque(false);
    GridBagConstraints cell = new GridBagConstraints();
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(SwingTheme.px(2), 0, SwingTheme.px(2), SwingTheme.px(8));
    cell.gridwidth = 2;
    cell.gridy = 0;
    grid.add(Widgets.bold(Widgets.label(ids.isEmpty() ? "" : title), 1), cell);
    cell.gridwidth = 1;
    for (String id : ids) {
      JTextField field = fields.computeIfAbsent(id, key -> field(quantity + " of " + key));
      SwingUtilities.updateComponentTreeUI(field);
      JLabel label = Widgets.label(labels.apply(id));
      // A long name must leave room for its field.
      Dimension wanted = label.getPreferredSize();
      label.setPreferredSize(
          new Dimension(Math.min(wanted.width, SwingTheme.px(210)), wanted.height));
      label.setLabelFor(field);
      cell.gridy++;
      cell.weightx = 0;
      grid.add(label, cell);
      cell.weightx = 1;
      grid.add(field, cell);
    }
    JPanel column = new JPanel(new BorderLayout());
    column.setOpaque(false);
    column.add(grid, BorderLayout.NORTH);
    return column;
  }

  private JTextField field(String name) {
    JTextField field = Widgets.field(name, 4);
    field.putClientProperty(FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY, "always");
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            reveal(field);
          }
        });
    return field;
  }

  private void reveal(JComponent part) {
    validate();
    part.scrollRectToVisible(new Rectangle(part.getSize()));
  }
}
