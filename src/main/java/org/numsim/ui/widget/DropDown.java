package org.numsim.ui.widget;

import java.awt.Component;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.AbstractListModel;
import javax.swing.ComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.plaf.basic.ComboPopup;
import org.jspecify.annotations.Nullable;

/**
 * A drop-down list that calls its listener only for choices that the user makes. It stays fast with
 * very many entries.
 */
public final class DropDown<T> extends JComboBox<T> {
  private static final int MAX_MEASURED_ROWS = 30;

  private boolean updating;

  public DropDown(String name, List<T> choices, Function<T, String> naming, Consumer<T> chosen) {
    Widgets.named(this, name);
    setRenderer(renderer(naming));
    if (choices.size() > MAX_MEASURED_ROWS) {
      setPrototypeDisplayValue(choices.get(0));
      // Otherwise the list would measure every row as soon as one is chosen.
      if (getUI().getAccessibleChild(this, 0) instanceof ComboPopup popup) {
        popup.getList().setPrototypeCellValue(choices.get(0));
      }
    }
    setModel(new ChoiceListModel<>(choices));
    setMaximumRowCount(16);
    setRequestFocusEnabled(false);
    ListTyping.install(this, row -> naming.apply(choices.get(row)));
    addActionListener(
        event -> {
          if (!updating && getSelectedIndex() >= 0) {
            chosen.accept(choices.get(getSelectedIndex()));
          }
        });
  }

  /** A choice among links or nodes, by number. */
  public static DropDown<Integer> ofNumbers(
      String name, int count, Function<Integer, String> naming, Consumer<Integer> chosen) {
    List<Integer> numbers =
        new AbstractList<>() {
          @Override
          public Integer get(int index) {
            return index;
          }

          @Override
          public int size() {
            return count;
          }
        };
    return new DropDown<>(name, numbers, naming, chosen);
  }

  private static <T> DefaultListCellRenderer renderer(Function<T, String> naming) {
    return Widgets.plain(
        new DefaultListCellRenderer() {
          @Override
          public Component getListCellRendererComponent(
              JList<?> list, @Nullable Object value, int index, boolean chosen, boolean focused) {
            @SuppressWarnings("unchecked")
            String text = value == null ? "" : naming.apply((T) value);
            return super.getListCellRendererComponent(list, text, index, chosen, focused);
          }
        });
  }

  public T choice() {
    return getItemAt(getSelectedIndex());
  }

  /** Shows the current choice, unless the user has the list open. */
  public void follow(T choice) {
    if (!isPopupVisible() && !choice.equals(getSelectedItem())) {
      updating = true;
      getModel().setSelectedItem(choice);
      updating = false;
    }
  }

  private static final class ChoiceListModel<T> extends AbstractListModel<T>
      implements ComboBoxModel<T> {
    private final List<T> choices;
    private @Nullable Object selected;

    ChoiceListModel(List<T> choices) {
      this.choices = choices;
      this.selected = choices.isEmpty() ? null : choices.get(0);
    }

    @Override
    public void setSelectedItem(@Nullable Object choice) {
      selected = choice;
      fireContentsChanged(this, -1, -1);
    }

    @Override
    public @Nullable Object getSelectedItem() {
      return selected;
    }

    @Override
    public int getSize() {
      return choices.size();
    }

    @Override
    public T getElementAt(int index) {
      return choices.get(index);
    }
  }
}
