package org.numsim.ui.panel;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Insets;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.ui.presenter.display.DisplayState.ExplainedSelection;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.ValueField;
import org.numsim.ui.widget.Widgets;

/** A link's capacity and failure, or a flow's weight and removal. */
final class ItemEditor extends JPanel {
  private final ScenarioPresenter study;
  private final JLabel caption = Widgets.label("");
  private final JLabel unit = Widgets.label("", SwingTheme.StatusColour.MUTED);
  private final ValueField value = new ValueField("Capacity or weight", 5, this::enter);
  private final JButton act = Widgets.button("", this::act);
  private @Nullable ExplainedSelection subject;

  ItemEditor(ScenarioPresenter study) {
    super(new BorderLayout());
    this.study = study;
    setOpaque(false);
    act.putClientProperty(FlatClientProperties.MINIMUM_WIDTH, 0);
    act.setMargin(new Insets(2, 8, 2, 8));
    caption.setLabelFor(value);
    add(Widgets.beside(Widgets.row(caption, value, unit), act));
  }

  void show(ExplainedSelection why) {
    if (subject == null || !subject.item().equals(why.item())) {
      value.abandon();
    }
    subject = why;
    Network network = why.scene().network();
    int number = why.number();
    boolean flow = why.item().isFlow();
    boolean weighed = flow && why.scene().weighs(number);
    caption.setText(flow ? "Weight" : "Capacity");
    unit.setText(!flow && why.scene().scenario().mbps() ? "Mbps" : "");
    value.follow(
        Figures.brief(
            flow
                ? network.utility(number).weight()
                : why.scene().frame().now().physical().capacity(number)));
    caption.setVisible(!flow || weighed);
    value.setVisible(!flow || weighed);
    act.setText(flow ? "Remove" : network.capacity(number) > 0 ? "Fail" : "Restore");
  }

  private void enter(String typed) {
    if (subject != null && subject.item().isFlow()) {
      study.weigh(subject.scene().network(), subject.number(), typed);
    } else if (subject != null) {
      study.resize(subject.number(), typed);
    }
  }

  private void act() {
    if (subject != null && subject.item().isFlow()) {
      study.remove(subject.scene().network(), subject.number());
    } else if (subject != null) {
      study.toggleFailure(subject.number());
    }
  }
}
