package org.numsim.ui.panel;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JToolTip;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.presenter.display.TableContents;
import org.numsim.ui.presenter.display.TableContents.TableQuery;
import org.numsim.ui.presenter.task.LatestValueQueue;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.Widgets;

/** The table of flows or of links. Its rows are worked out and sorted in the background. */
final class TableView extends JPanel {
  private record RowsRequest(DisplayState scene, TableQuery query) {}

  private record ComputedRows(RowsRequest order, TableContents rows) {}

  private static final float SMALLER = 0.9f;
  private static final List<Integer> WIDTHS = List.of(240, 50, 50, 50);

  private final ViewContext bench;
  private final LatestValueQueue<Supplier<ComputedRows>> clerk = ViewContext.working(this::display);
  private final RowsTableModel model = new RowsTableModel();
  private final JTable table;
  private TableQuery query;
  private @Nullable RowsRequest ordered;
  private @Nullable ComputedRows filled;
  private @Nullable Item revealed;
  private boolean following;

  TableView(ViewContext bench, boolean flows) {
    super(new BorderLayout());
    this.bench = bench;
    this.query = new TableQuery(flows, -1, false, "");
    this.table =
        new JTable(model) {
          @Override
          public JToolTip createToolTip() {
            return Widgets.plain(super.createToolTip());
          }
        };
    Widgets.named(table, flows ? "Flows" : "Links");
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setDropTarget(null);
    table.setDefaultRenderer(Object.class, Widgets.plain(new CellRenderer()));
    table.setSelectionBackground(SwingTheme.StatusColour.ACCENT.wash());
    table.setSelectionForeground(bench.theme().text());
    // These keys are the window's shortcuts.
    table.putClientProperty("JTable.autoStartsEdit", false);
    for (String key : List.of("SPACE", "ESCAPE")) {
      table
          .getInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
          .put(KeyStroke.getKeyStroke(key), "none");
    }
    table.getSelectionModel().addListSelectionListener(event -> chosen(table.getSelectedRow()));
    table.setFont(table.getFont().deriveFont(SMALLER * table.getFont().getSize2D()));
    table.getTableHeader().setFont(table.getFont());
    for (int column = 0; column < WIDTHS.size(); column++) {
      table.getColumnModel().getColumn(column).setPreferredWidth(SwingTheme.px(WIDTHS.get(column)));
      table
          .getColumnModel()
          .getColumn(column)
          .setMinWidth(column == 0 ? 0 : SwingTheme.px(WIDTHS.get(column)));
    }
    table.getTableHeader().setReorderingAllowed(false);
    TableCellRenderer heading = table.getTableHeader().getDefaultRenderer();
    table
        .getTableHeader()
        .setDefaultRenderer(
            (owner, text, chosen, focused, row, column) ->
                fitted(
                    heading.getTableCellRendererComponent(
                        owner, text, chosen, focused, row, column),
                    column));
    table
        .getTableHeader()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent click) {
                ask(query.clicked(table.columnAtPoint(click.getPoint())));
              }
            });
    add(Widgets.scrolling(table));
  }

  /** Names go to the left and numbers to the right, and their headings with them. */
  private Component fitted(Component cell, int column) {
    int needed = cell.getPreferredSize().width + SwingTheme.px(3);
    TableColumn holder = table.getColumnModel().getColumn(column);
    // A number that is cut short may lose its exponent, so the names give way.
    if (column > 0 && needed > holder.getMinWidth()) {
      SwingUtilities.invokeLater(() -> holder.setMinWidth(Math.max(needed, holder.getMinWidth())));
    }
    if (cell instanceof JLabel label) {
      label.setHorizontalAlignment(column == 0 ? SwingConstants.LEADING : SwingConstants.TRAILING);
    }
    return cell;
  }

  void find(String text) {
    ask(query.finding(text));
  }

  private void ask(TableQuery asked) {
    query = asked;
    List<String> headings = query.headings();
    for (int k = 0; k < headings.size(); k++) {
      TableColumn column = table.getColumnModel().getColumn(k);
      String arrow = k != query.column() ? "" : query.descending() ? " ↓" : " ↑";
      column.setHeaderValue(headings.get(k) + arrow);
    }
    table.getTableHeader().repaint();
    refresh();
  }

  void refresh() {
    RowsRequest order = new RowsRequest(bench.study().scene(), query);
    if (isVisible() && !order.equals(ordered)) {
      ordered = order;
      clerk.post(() -> new ComputedRows(order, new TableContents(order.scene(), order.query())));
    }
  }

  private void chosen(int row) {
    if (!following && filled != null && row >= 0) {
      bench.study().select(filled.rows().item(row));
    }
  }

  private void display(ComputedRows newest) {
    ComputedRows old = filled;
    filled = newest;
    following = true;
    if (old == null || old.rows().size() != newest.rows().size()) {
      model.fireTableDataChanged();
    }
    Item selected = newest.order().scene().view().selected();
    // Rows that were ordered before the latest click must not take it back.
    if (Objects.equals(selected, bench.study().scene().view().selected())) {
      int row = newest.rows().selectedRow();
      if (row < 0) {
        table.clearSelection();
      } else {
        table.setRowSelectionInterval(row, row);
      }
      if (row >= 0 && !Objects.equals(selected, revealed)) {
        table.scrollRectToVisible(table.getCellRect(row, 0, true));
      }
      revealed = selected;
    }
    following = false;
    table.repaint();
  }

  private final class RowsTableModel extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return filled == null ? 0 : filled.rows().size();
    }

    @Override
    public int getColumnCount() {
      return query.headings().size();
    }

    @Override
    public String getColumnName(int column) {
      return query.headings().get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
      return filled == null ? "" : filled.rows().cell(row, column);
    }
  }

  private final class CellRenderer extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(owner, value, selected, false, row, column);
      boolean name = column == 0;

      setIcon(name && filled != null ? bench.swatch(filled.rows().colour(row)) : null);

      setToolTipText(name ? getText() : null);
      return fitted(this, column);
    }
  }
}
