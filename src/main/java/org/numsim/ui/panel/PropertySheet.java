package org.numsim.ui.panel;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.numsim.io.EntryText;
import org.numsim.ui.presenter.document.NetworkEditor;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.edit.NetworkPart;
import org.numsim.ui.presenter.edit.PartProperties;
import org.numsim.ui.presenter.edit.PartProperty;
import org.numsim.ui.presenter.edit.PropertyEdits;
import org.numsim.ui.widget.DropDown;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.ValueField;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** A field for each property of a node, a link, a flow or the network. Each field is one edit. */
final class PropertySheet extends VerticalStack {
  private final NetworkEditor editor;
  private final List<String> omitted;
  private final JPanel grid = new JPanel(new GridBagLayout());
  private final JTextArea overridden = Widgets.paragraph("");
  private final List<Consumer<EntryText>> updates = new ArrayList<>();
  private final Map<PartProperty, ValueField> fields = new HashMap<>();
  private List<PartProperty> properties = List.of();
  private NetworkPart part = NetworkPart.WHOLE;
  private @Nullable Draft draft;

  /** A sheet without the properties that have these keys. */
  PropertySheet(NetworkEditor editor, String... omitted) {
    super(6);
    this.editor = editor;
    this.omitted = List.of(omitted);
    grid.setOpaque(false);
    overridden.setForeground(SwingTheme.StatusColour.MUTED.foreground());
    add(overridden);
    add(grid);
  }

  void show(Draft edited, NetworkPart chosen) {
    if ((edited.equals(draft) && chosen.equals(part))
        || chosen.numberIn(edited.scenario().network()) < 0) {
      return;
    }
    // Text that is still being typed belongs to the old part, unless that was just renamed.
    if (!chosen.equals(part) && part.numberIn(edited.scenario().network()) >= 0) {
      ValueField.enterAll(grid);
    }
    if (!chosen.equals(part)) {
      fields.values().forEach(ValueField::discardTyping);
    }
    draft = edited;
    part = chosen;
    List<PartProperty> wanted =
        PartProperties.of(edited.scenario().network(), part).stream()
            .filter(property -> !omitted.contains(property.key()))
            .sorted(PartProperties.order(edited.settings()))
            .toList();
    if (!wanted.equals(properties)) {
      build(wanted);
    }
    EntryText values = PropertyEdits.shown(edited.scenario(), part);
    updates.forEach(update -> update.accept(values));
    Widgets.text(overridden, PartProperties.overridden(edited.settings(), part));
    overridden.setVisible(!overridden.getText().isEmpty());
  }

  private void build(List<PartProperty> wanted) {
    properties = wanted;
    fields.values().forEach(ValueField::discardTyping);
    fields.clear();
    grid.removeAll();
    updates.clear();
    GridBagConstraints cell = new GridBagConstraints();
    cell.fill = GridBagConstraints.HORIZONTAL;
    String group = "";
    for (PartProperty property : wanted) {
      if (!property.group().equals(group)) {
        group = property.group();
        cell.gridwidth = GridBagConstraints.REMAINDER;
        cell.insets = new Insets(SwingTheme.px(7), 0, SwingTheme.px(2), 0);
        cell.weightx = 0;
        grid.add(Widgets.bold(Widgets.label(group, SwingTheme.StatusColour.ACCENT), 1), cell);
      }
      JComponent control = property.choices().isEmpty() ? field(property) : choice(property);
      JLabel caption = Widgets.label(property.caption());
      caption.setLabelFor(control);
      List.of(caption, control).forEach(each -> each.setToolTipText(property.help()));
      cell.gridwidth = 1;
      cell.weightx = 0;
      cell.insets = new Insets(1, 0, 1, SwingTheme.px(8));
      grid.add(caption, cell);
      cell.gridwidth = GridBagConstraints.REMAINDER;
      cell.weightx = 1;
      cell.insets = new Insets(1, 0, 1, 0);
      grid.add(control, cell);
    }
    revalidate();
    repaint();
  }

  private void enter(PartProperty property, String typed) {
    NetworkPart owner = part;
    editor.set(
        owner,
        property,
        typed,
        () -> {
          ValueField field = fields.get(property);
          if (field != null && owner.equals(part)) {
            field.keepRefused(typed);
          }
        });
  }

  private JComponent field(PartProperty property) {
    ValueField field = new ValueField(property.caption(), 4, typed -> enter(property, typed));
    fields.put(property, field);
    field.setHorizontalAlignment(SwingConstants.LEADING);
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, property.standard());
    field.putClientProperty(FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY, "always");
    updates.add(
        values -> {
          // A field has one line, and would take any other text for something that was typed.
          field.follow(values.get(property.key()).replace('\n', ' '));
          if (!field.hasFocus()) {
            field.setCaretPosition(0);
          }
        });
    return field;
  }

  private JComponent choice(PartProperty property) {
    DropDown<String> list =
        new DropDown<>(
            property.caption(),
            property.choices(),
            value -> value.isEmpty() ? property.standard() : value,
            value -> enter(property, value));
    updates.add(values -> list.follow(values.get(property.key())));
    return list;
  }
}
