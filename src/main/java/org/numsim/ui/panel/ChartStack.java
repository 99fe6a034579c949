package org.numsim.ui.panel;

import java.awt.Component;
import javax.swing.JPanel;
import org.numsim.ui.widget.SwingTheme;

/**
 * Lays out up to three charts in one tab. They are stacked, but in a wide tab the first two are
 * side by side.
 */
final class ChartStack extends JPanel {
  private static final int LEAST_HEIGHT = 150;
  private static final double WIDE = 1.7;
  private static final double THIRD_SHARE = 0.4;

  private final boolean thirdOptional;

  /** An optional third chart is hidden if the charts would be too small to read. */
  ChartStack(boolean thirdOptional) {
    super(null);
    this.thirdOptional = thirdOptional;
    setBackground(SwingTheme.contentBackground());
  }

  @Override
  public void doLayout() {
    Component[] charts = getComponents();
    int width = getWidth();
    int height = getHeight();
    boolean wide = charts.length > 1 && width > WIDE * height;
    int thirdHeight = (int) (wide ? THIRD_SHARE * height : height / 3.0);
    int upper = height;
    if (charts.length > 2) {
      charts[2].setVisible(!thirdOptional || thirdHeight >= SwingTheme.px(LEAST_HEIGHT));
      upper -= charts[2].isVisible() ? thirdHeight : 0;
      charts[2].setBounds(0, upper, width, thirdHeight);
    }
    int count = Math.min(charts.length, 2);
    for (int k = 0; k < count; k++) {
      if (wide) {
        charts[k].setBounds(k * width / count, 0, width / count, upper);
      } else {
        charts[k].setBounds(0, k * upper / count, width, upper / count);
      }
    }
  }
}
