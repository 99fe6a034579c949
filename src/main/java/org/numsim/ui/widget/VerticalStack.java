package org.numsim.ui.widget;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;

/**
 * Stacks its children vertically at its own width. No standard layout does this for text that
 * wraps.
 */
public class VerticalStack extends JPanel implements Scrollable {
  private final int gap;
  private int reportedHeight;

  public VerticalStack(int gap, Component... children) {
    super(null);
    this.gap = SwingTheme.px(gap);
    setOpaque(false);
    for (Component child : children) {
      add(child);
    }
  }

  @Override
  public void doLayout() {
    int needed = stack(true);
    // The height was computed before the width was known, so request another layout.
    if (needed != reportedHeight) {
      reportedHeight = needed;
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  @Override
  public Dimension getPreferredSize() {
    reportedHeight = stack(false);
    return new Dimension(getWidth(), reportedHeight);
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension();
  }

  /** The height that the children need. */
  private int stack(boolean placing) {
    Insets insets = getInsets();
    int width = (getWidth() > 0 ? getWidth() : SwingTheme.px(400)) - insets.left - insets.right;
    int y = insets.top;
    int space = 0;
    for (Component child : getComponents()) {
      if (child.isVisible()) {
        child.setSize(width, Math.max(child.getHeight(), 1));
        int height = child.getPreferredSize().height;
        if (placing) {
          child.setBounds(insets.left, y + space, width, height);
        }
        y += space + height;
        space = gap;
      }
    }
    return y + insets.bottom;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return SwingTheme.px(16);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
