package org.numsim.ui.widget;

import java.awt.Component;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JSplitPane;

/** Two panels that keep their proportions when the window is resized. */
public final class ProportionalSplitPane extends JSplitPane {
  private final int dividerWidth = SwingTheme.px(4);
  private double share;
  private int laidOutFor;

  public ProportionalSplitPane(int orientation, JComponent first, JComponent second, double share) {
    super(orientation, true, first, second);
    this.share = share;
    first.setMinimumSize(new Dimension(SwingTheme.px(100), SwingTheme.px(60)));
    second.setMinimumSize(first.getMinimumSize());
    setDividerSize(dividerWidth);
  }

  /** Gives the first panel this share of the room. */
  public void setShare(double chosen) {
    share = chosen;
    laidOutFor = 0;
    revalidate();
  }

  /** Shows or hides one of the two panels. The other fills the free space. */
  public void showBoth(boolean both, Component optional) {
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
