package org.numsim.ui.presenter.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.numsim.chart.Colours;
import org.numsim.chart.Item;
import org.numsim.chart.data.ReferenceName;
import org.numsim.method.Quantity;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.simulation.Snapshot;
import org.numsim.ui.presenter.message.UserText;

/**
 * The table of flows or of links at one moment, filtered and sorted. Making one is O(n log n), for
 * a background thread; reading a cell is O(1). Column 0 holds the names.
 */
public final class TableContents {
  /**
   * Which table to show, and how to sort and filter it.
   *
   * @param column what to sort by, or −1 for the file's order
   * @param filter what a name must contain, in any letter case
   */
  public record TableQuery(boolean flows, int column, boolean descending, String filter) {
    /**
     * The query after a click on a heading. Clicks sort one way, then the other way, and then
     * restore the file's order.
     */
    public TableQuery clicked(int heading) {
      boolean first = heading > 0;
      if (heading != column) {
        return new TableQuery(flows, heading, first, filter);
      }
      return new TableQuery(flows, descending == first ? heading : -1, !descending, filter);
    }

    /** The same order, of the rows whose names contain {@code text}. */
    public TableQuery finding(String text) {
      return new TableQuery(flows, column, descending, text.strip().toLowerCase(Locale.ROOT));
    }

    /** The columns' headings. */
    public List<String> headings() {
      return flows
          ? List.of("Flow", "Weight", "Rate", "Optimum", "Path price")
          : List.of("Link", "Load", "Capacity", "Price");
    }
  }

  /** The column of the flows' table that has the optimal rates. */
  public static final int OPTIMUM_COLUMN = 3;

  private final Network network;
  private final Colours colours;
  private final boolean flows;
  private final boolean optimumHidden;
  private final String totals;
  private final String reference;
  private final List<IntToDoubleFunction> numbers = new ArrayList<>();
  private final int[] order;
  private final int selectedRow;

  /** Filters and sorts the rows. */
  public TableContents(DisplayState state, TableQuery query) {
    Snapshot now = state.runState().now();
    network = now.network();
    colours = Colours.of(state.runState().trace());
    flows = query.flows();
    optimumHidden = state.view().optimumHidden();
    reference = UserText.capitalised(ReferenceName.ofRates(now));
    totals = flows ? RateTotals.of(now).text() : "";
    if (flows) {
      double[] pathPrices = now.pathPrices();
      double[] best =
          now.values(Quantity.OPTIMAL_RATE).filter(rates -> !optimumHidden).orElse(new double[0]);
      Network stated = state.scenario().network();
      numbers.add(flow -> state.usesWeight(flow) ? stated.utility(flow).weight() : Double.NaN);
      numbers.add(flow -> now.rates()[flow]);
      numbers.add(flow -> best.length == 0 ? Double.NaN : best[flow]);
      numbers.add(flow -> network.active(flow) ? pathPrices[flow] : Double.NaN);
    } else {
      numbers.add(link -> now.loads()[link]);
      numbers.add(now.physical()::capacity);
      numbers.add(link -> now.prices()[link]);
    }
    int[] kept =
        IntStream.range(0, flows ? network.flowCount() : network.linkCount())
            .filter(k -> query.filter().isEmpty() || lowerName(k).contains(query.filter()))
            .toArray();
    order = query.column() < 0 ? kept : sorted(kept, query);
    Item selected = state.view().selected();
    int number = selected == null || selected.isFlow() != flows ? -1 : selected.numberIn(network);
    selectedRow =
        IntStream.range(0, order.length).filter(r -> order[r] == number).findAny().orElse(-1);
  }

  private int[] sorted(int[] kept, TableQuery query) {
    return query.column() == 0
        ? byName(kept, query.descending())
        : byNumber(kept, numbers.get(query.column() - 1), query.descending());
  }

  private int[] byName(int[] kept, boolean descending) {
    record Named(String name, int number) {}
    Comparator<Named> ascending = Comparator.comparing(Named::name);
    return Arrays.stream(kept)
        .mapToObj(k -> new Named(lowerName(k), k))
        .sorted(descending ? ascending.reversed() : ascending)
        .mapToInt(Named::number)
        .toArray();
  }

  /**
   * Packs each value's leading bits and its row into one long, so that sorting needs no boxing. The
   * dropped bits are far below the digits shown. Dropping them also keeps nearly equal rates in the
   * same order while they converge.
   */
  static int[] byNumber(int[] kept, IntToDoubleFunction value, boolean descending) {
    long rowBits = Long.highestOneBit(Math.max(kept.length, 1 << 24)) * 2 - 1;
    long[] keys = new long[kept.length];
    for (int row = 0; row < keys.length; row++) {
      double number = value.applyAsDouble(kept[row]);
      long bits = Double.doubleToLongBits((descending ? -number : number) + 0.0);
      keys[row] = ((bits ^ ((bits >> 63) & Long.MAX_VALUE)) & ~rowBits) | row;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> kept[(int) (key & rowBits)]).toArray();
  }

  private String name(int number) {
    return flows ? network.flowLabel(number) : network.topology().linkLabel(number);
  }

  private String lowerName(int number) {
    return name(number).toLowerCase(Locale.ROOT);
  }

  /** How many rows there are. */
  public int size() {
    return order.length;
  }

  /** One cell's text. */
  public String cell(int row, int column) {
    if (flows && optimumHidden && column == OPTIMUM_COLUMN) {
      return "?";
    }
    return column == 0
        ? name(order[row])
        : Figures.rounded(numbers.get(column - 1).applyAsDouble(order[row]), 4);
  }

  /** A column's heading. The rates that a run is measured against are not always an optimum. */
  public String heading(TableQuery query, int column) {
    return flows && column == OPTIMUM_COLUMN ? reference : query.headings().get(column);
  }

  /** The line under the table. It is about all flows, whatever the filter; empty for links. */
  public String totals() {
    return totals;
  }

  /** The flow or link in a row. */
  public Item item(int row) {
    return new Item(
        flows, flows ? network.flowId(order[row]) : network.links().get(order[row]).id());
  }

  /** The number of a row's colour; negative if it has none of its own. */
  public int colour(int row) {
    return colours.number(item(row));
  }

  /** The row of the selection, or −1. */
  public int selectedRow() {
    return selectedRow;
  }
}
