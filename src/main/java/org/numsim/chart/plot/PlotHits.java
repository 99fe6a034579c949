package org.numsim.chart.plot;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
import org.numsim.chart.Hits;
import org.numsim.chart.Item;

/** Finds what was drawn at a point of a painted plot: a flow or link, some values, or a time. */
@API(status = API.Status.INTERNAL)
public final class PlotHits implements Hits {
  private final Hits legend;
  private final List<PlotArea> areas;

  PlotHits(Hits legend, List<PlotArea> areas) {
    this.legend = legend;
    this.areas = areas;
  }

  List<PlotArea> areas() {
    return areas;
  }

  @Override
  public Optional<Item> at(double x, double y) {
    return areaAt(x, y).map(area -> area.item(x, y)).orElseGet(() -> legend.at(x, y));
  }

  /** The values to show while the pointer is at this point. */
  public Optional<Readout> readout(double x, double y) {
    return areaAt(x, y).flatMap(area -> area.readout(new Point2D.Double(x, y)));
  }

  /**
   * For a drag that starts at this point of a run's history, the round or second at each x
   * coordinate.
   */
  public Optional<DoubleUnaryOperator> timeAxis(double x, double y) {
    return areas.stream()
        .filter(area -> area.plot().clock() != null && area.reaches(x, y))
        .findFirst()
        .map(area -> area::valueAt);
  }

  /** Whether a point is on the ticks or the title of a time axis. */
  public boolean onTimeAxis(double x, double y) {
    return areaAt(x, y).isEmpty() && timeAxis(x, y).isPresent();
  }

  private Optional<PlotArea> areaAt(double x, double y) {
    return areas.stream().filter(area -> area.box().contains(x, y)).findFirst();
  }
}
