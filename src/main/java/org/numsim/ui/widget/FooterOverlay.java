package org.numsim.ui.widget;

import javax.swing.JComponent;
import javax.swing.JLayeredPane;

/** A panel with a footer that lies over its lower edge, so that the footer moves nothing. */
public final class FooterOverlay extends JLayeredPane {
  private final JComponent content;
  private final JComponent footer;

  public FooterOverlay(JComponent content, JComponent footer) {
    this.content = content;
    this.footer = footer;
    add(content, DEFAULT_LAYER);
    add(footer, PALETTE_LAYER);
  }

  @Override
  public void doLayout() {
    content.setBounds(0, 0, getWidth(), getHeight());
    footer.setSize(getWidth(), footer.getHeight());
    int height = footer.getPreferredSize().height;
    footer.setBounds(0, getHeight() - height, getWidth(), height);
  }
}
