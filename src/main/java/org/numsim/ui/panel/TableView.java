package org.numsim.ui.panel;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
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
import javax.swing.table.JTableHeader;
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

/** The table of flows or of links. Its rows are computed and sorted in the background. */
final class TableView extends JPanel {
  private record RowsRequest(DisplayState displayState, TableQuery query) {}

  private record ComputedRows(RowsRequest request, TableContents rows) {}

  private static final float SMALLER = 0.9f;
  private static final int NAME_WIDTH = 240;
  private static final int NUMBER_WIDTH = 44;

  /** Long names may be cut to this width, but not to less. */
  private static final int LEAST_NAME_WIDTH = 100;

  private final ViewContext context;
  private final LatestValueQueue<Supplier<ComputedRows>> worker =
      ViewContext.workQueue(this::display);
  private final RowsTableModel model = new RowsTableModel();
  private final JTable table;
  private final JLabel totals = Widgets.named(Widgets.label(" "), "Totals");
  private final TableColumn lastColumn;
  private int widestName;
  private TableQuery query;
  private @Nullable RowsRequest requested;
  private @Nullable ComputedRows computed;
  private @Nullable Item revealed;
  private boolean updating;

  TableView(ViewContext context, boolean flows) {
    super(new BorderLayout());
    this.context = context;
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
    table.setSelectionBackground(SwingTheme.StatusColour.ACCENT.background());
    table.setSelectionForeground(context.theme().text());
    releaseKeys(table);
    table.getSelectionModel().addListSelectionListener(event -> chosen(table.getSelectedRow()));
    table.setFont(table.getFont().deriveFont(SMALLER * table.getFont().getSize2D()));
    table.getTableHeader().setFont(table.getFont());
    for (int column = 0; column < table.getColumnCount(); column++) {
      TableColumn holder = table.getColumnModel().getColumn(column);
      holder.setPreferredWidth(SwingTheme.px(column == 0 ? NAME_WIDTH : NUMBER_WIDTH));
      holder.setMinWidth(column == 0 ? 0 : SwingTheme.px(NUMBER_WIDTH));
    }
    lastColumn = table.getColumnModel().getColumn(table.getColumnCount() - 1);
    setUpHeadings(table.getTableHeader());
    add(Widgets.scrolling(table));
    if (flows) {
      totals.setFont(table.getFont());
      totals.setBorder(Widgets.paddingWithLine(true, 3, 4));
      totals.setToolTipText(
          "Jain's index is 1 if all n rates are equal, and 1/n if one flow has everything.");
      add(totals, BorderLayout.SOUTH);
    }
  }

  private void setUpHeadings(JTableHeader header) {
    header.setReorderingAllowed(false);
    TableCellRenderer plain = header.getDefaultRenderer();
    header.setDefaultRenderer(
        (owner, text, chosen, focused, row, column) ->
            fitted(
                plain.getTableCellRendererComponent(owner, text, chosen, focused, row, column),
                column));
    header.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent click) {
            setQuery(query.clicked(table.columnAtPoint(click.getPoint())));
          }
        });
  }

  /** The flows' path prices are hidden where they would leave too little room for the names. */
  @Override
  public void doLayout() {
    super.doLayout();
    if (!query.flows()) {
      return;
    }
    int others = model.getColumnCount() - 1;
    int needed = Math.min(widestName, SwingTheme.px(LEAST_NAME_WIDTH)) + lastColumn.getMinWidth();
    for (int column = 1; column < others; column++) {
      needed += table.getColumnModel().getColumn(column).getMinWidth();
    }
    if (needed > getWidth()) {
      table.removeColumn(lastColumn);
    } else if (table.getColumnCount() == others) {
      table.addColumn(lastColumn);
    }
  }

  /** Leaves the window's shortcuts to the window, and lets Tab move on to the next control. */
  private static void releaseKeys(JTable table) {
    table.putClientProperty("JTable.autoStartsEdit", false);
    for (String key : List.of("SPACE", "ESCAPE")) {
      table
          .getInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
          .put(KeyStroke.getKeyStroke(key), "none");
    }
    table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
  }

  /** Aligns names to the left and numbers to the right, in both cells and headings. */
  private Component fitted(Component cell, int column) {
    int needed = cell.getPreferredSize().width + SwingTheme.px(3);
    TableColumn holder = table.getColumnModel().getColumn(column);
    // A truncated number may lose its exponent, so the column of names shrinks instead.
    if (column > 0 && needed > holder.getMinWidth()) {
      SwingUtilities.invokeLater(
          () -> {
            holder.setMinWidth(Math.max(needed, holder.getMinWidth()));
            revalidate();
          });
    } else if (column == 0 && needed > widestName) {
      widestName = needed;
      revalidate();
    }
    if (cell instanceof JLabel label) {
      label.setHorizontalAlignment(column == 0 ? SwingConstants.LEADING : SwingConstants.TRAILING);
    }
    return cell;
  }

  void find(String text) {
    setQuery(query.finding(text));
  }

  private void setQuery(TableQuery asked) {
    query = asked;
    refresh();
  }

  private void showHeadings(TableContents rows, TableQuery shown) {
    for (int k = 0; k < table.getColumnCount(); k++) {
      String arrow = k != shown.column() ? "" : shown.descending() ? " ↓" : " ↑";
      table.getColumnModel().getColumn(k).setHeaderValue(rows.heading(shown, k) + arrow);
    }
    table.getTableHeader().repaint();
  }

  void refresh() {
    RowsRequest request = new RowsRequest(context.presenter().displayState(), query);
    if (isVisible() && !request.equals(requested)) {
      requested = request;
      worker.post(
          () ->
              new ComputedRows(
                  request, new TableContents(request.displayState(), request.query())));
    }
  }

  private void chosen(int row) {
    if (!updating && computed != null && row >= 0) {
      context.presenter().select(computed.rows().item(row));
    }
  }

  private void display(ComputedRows newest) {
    ComputedRows old = computed;
    computed = newest;
    showHeadings(newest.rows(), newest.request().query());
    totals.setText(newest.rows().totals());
    updating = true;
    if (old == null || old.rows().size() != newest.rows().size()) {
      model.fireTableDataChanged();
    }
    Item selected = newest.request().displayState().view().selected();
    // Rows that were requested before the latest click must not undo its selection.
    if (Objects.equals(selected, context.presenter().displayState().view().selected())) {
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
    updating = false;
    table.repaint();
  }

  private final class RowsTableModel extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return computed == null ? 0 : computed.rows().size();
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
      return computed == null ? "" : computed.rows().cell(row, column);
    }
  }

  private final class CellRenderer extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(owner, value, selected, false, row, column);
      boolean name = column == 0;

      setIcon(name && computed != null ? context.swatch(computed.rows().colour(row)) : null);

      setToolTipText(name ? getText() : null);
      return fitted(this, column);
    }
  }
}
