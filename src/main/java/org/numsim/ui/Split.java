package org.numsim.ui;

import java.awt.Component;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JSplitPane;

/** Two panels that keep their shares of the room as the window is resized. */
final class Split extends JSplitPane {
  private final int dividerWidth = Look.px(4);
  private double share;
  private int laidOutFor;

  Split(int orientation, JComponent first, JComponent second, double share) {
    super(orientation, true, first, second);
    this.share = share;
    first.setMinimumSize(new Dimension(Look.px(100), Look.px(60)));
    second.setMinimumSize(first.getMinimumSize());
    setDividerSize(dividerWidth);
  }

  /** Shows or hides one of the two; the other takes its room. */
  void showBoth(boolean both, Component optional) {
    if (optional.isVisible() != both) {
      optional.setVisible(both);
      setDividerSize(both ? dividerWidth : 0);
      laidOutFor = 0;
      revalidate();
    }
  }

  @Override
  public void doLayout() {
    int room = getOrientation() == HORIZONTAL_SPLIT ? getWidth() : getHeight();
    if (getDividerSize() > 0 && room != laidOutFor) {
      laidOutFor = room;
      super.doLayout();
      setDividerLocation((int) Math.round(share * room));
    } else if (getDividerSize() > 0 && room > 0) {
      share = (double) getDividerLocation() / room;
    }
    super.doLayout();
  }
}
