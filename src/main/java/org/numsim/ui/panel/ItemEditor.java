package org.numsim.ui.panel;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.ui.presenter.display.DisplayState.ExplainedSelection;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.edit.NetworkPart;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.ValueField;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/**
 * The controls that edit the selection: set a link's capacity or fail it, or set a flow's weight or
 * remove it. A button unfolds all its other properties.
 */
final class ItemEditor extends VerticalStack {
  private final ScenarioPresenter presenter;
  private final JLabel caption = Widgets.label("");
  private final JLabel unit = Widgets.label("", SwingTheme.StatusColour.MUTED);
  private final ValueField value = new ValueField("Capacity or weight", 5, this::enter);
  private final JButton act = Widgets.button("", this::act);
  private final JToggleButton unfold = Widgets.unfocused(new JToggleButton("Properties"));
  private final JPanel field = Widgets.row(caption, value, unit);
  private final JPanel buttons = Widgets.row(act, unfold);
  private final JPanel row;
  private final PropertySheet sheet;
  private @Nullable ExplainedSelection subject;

  ItemEditor(ViewContext context) {
    super(8);
    presenter = context.presenter();
    sheet = new PropertySheet(context.document().editor(), "capacity", "weight");
    sheet.setVisible(false);
    unfold.setToolTipText("Show or hide everything else that you can change about it");
    unfold.addActionListener(event -> showSheet());
    for (AbstractButton button : List.of(act, unfold)) {
      button.putClientProperty(FlatClientProperties.MINIMUM_WIDTH, 0);
      button.setMargin(new Insets(2, 6, 2, 6));
    }
    caption.setLabelFor(value);
    row = Widgets.beside(field, buttons);
    ((BorderLayout) row.getLayout()).setVgap(SwingTheme.px(4));
    add(row);
    add(sheet);
  }

  /** In a narrow panel, the buttons go below the field. */
  @Override
  public void doLayout() {
    boolean narrow =
        getWidth()
            < field.getPreferredSize().width + buttons.getPreferredSize().width + SwingTheme.px(8);
    String side = narrow ? BorderLayout.SOUTH : BorderLayout.EAST;
    if (!side.equals(((BorderLayout) row.getLayout()).getConstraints(buttons))) {
      row.add(buttons, side);
    }
    super.doLayout();
  }

  private void showSheet() {
    sheet.setVisible(unfold.isSelected());
    if (subject != null && unfold.isSelected()) {
      sheet.show(subject.displayState().runState().draft(), NetworkPart.of(subject.item()));
    }
  }

  void show(ExplainedSelection selection) {
    if (subject == null || !subject.item().equals(selection.item())) {
      value.discardTyping();
    }
    subject = selection;
    Network network = selection.displayState().network();
    int number = selection.number();
    boolean flow = selection.item().isFlow();
    boolean usesWeight = flow && selection.displayState().usesWeight(number);
    caption.setText(flow ? "Weight" : "Capacity");
    unit.setText(!flow && selection.displayState().scenario().mbps() ? "Mbps" : "");
    value.follow(
        Figures.brief(
            flow
                ? network.utility(number).weight()
                : selection.displayState().runState().now().physical().capacity(number)));
    caption.setVisible(!flow || usesWeight);
    value.setVisible(!flow || usesWeight);
    act.setText(flow ? "Remove" : network.capacity(number) > 0 ? "Fail" : "Restore");
    showSheet();
  }

  private void enter(String typed) {
    if (subject != null && subject.item().isFlow()) {
      presenter.items().setWeight(subject.displayState().network(), subject.number(), typed);
    } else if (subject != null) {
      presenter.items().setCapacity(subject.number(), typed);
    }
  }

  private void act() {
    if (subject != null && subject.item().isFlow()) {
      presenter.items().remove(subject.displayState().network(), subject.number());
    } else if (subject != null) {
      presenter.items().toggleFailure(subject.number());
    }
  }
}
