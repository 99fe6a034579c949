package org.numsim.ui;

import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import org.numsim.ui.panel.ViewContext;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.document.Course;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.document.ScenarioSummary;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.SwingTheme.StatusColour;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/**
 * The screen that is shown while nothing is open: the lessons, the examples and the recent files.
 */
final class StartScreen extends JPanel {
  private static final int COLUMNS = 3;

  private final Workbench workbench;
  private final VerticalStack examples = new VerticalStack(2);
  private final JPanel chapters =
      new JPanel(new GridLayout(1, COLUMNS, SwingTheme.px(10), SwingTheme.px(10)));

  StartScreen(Workbench workbench, Commands commands) {
    super(new BorderLayout());
    this.workbench = workbench;
    JTextArea introduction =
        Widgets.paragraph(
            "Watch links set prices and flows set rates, until the network is shared optimally.");
    JTextArea drop = Widgets.paragraph("Or drop a scenario or a topology file on this window.");
    drop.setForeground(StatusColour.MUTED.foreground());
    VerticalStack side =
        new VerticalStack(
            8,
            Widgets.bold(Widgets.label("numsim", StatusColour.ACCENT), 2.2),
            introduction,
            Widgets.row(Widgets.button("New network", workbench::create)),
            Widgets.row(Widgets.button(commands.open)),
            drop,
            heading("Examples"),
            examples);
    List<String> recent = workbench.preferences().recent();
    if (!recent.isEmpty()) {
      VerticalStack files = new VerticalStack(2);
      recent.forEach(file -> files.add(link(OpenRequest.of(file).shortName(), file, file)));
      side.add(heading("Recent files"));
      side.add(files);
    }
    side.setBorder(Widgets.padding(16, 20));
    JScrollPane margin = Widgets.scrolling(side);
    margin.setPreferredSize(new Dimension(SwingTheme.px(250), 0));
    chapters.setOpaque(false);
    VerticalStack list = new VerticalStack(8, heading("Lessons"), chapters);
    list.setBorder(Widgets.padding(10, 18));
    JScrollPane main = Widgets.scrolling(list);
    main.getViewport().setBackground(getBackground());
    add(margin, BorderLayout.WEST);
    add(main);
    ViewContext.workQueue(this::fill).post(ScenarioSummary::ofBundled);
  }

  private void fill(List<ScenarioSummary> entries) {
    Map<String, List<ScenarioSummary>> lessons = new LinkedHashMap<>();
    for (ScenarioSummary entry : entries) {
      if (entry.lesson()) {
        lessons.computeIfAbsent(entry.chapter(), chapter -> new ArrayList<>()).add(entry);
      } else {
        examples.add(link(entry.title(), entry.summary(), entry.name()));
      }
    }
    // A chapter goes into the column in which its middle lesson would be.
    List<VerticalStack> columns =
        Stream.generate(() -> new VerticalStack(4)).limit(COLUMNS).toList();
    int total = lessons.values().stream().mapToInt(List::size).sum();
    lessons.forEach(
        (chapter, members) -> {
          int middle = Course.number(members.get(members.size() / 2).name()) - 1;
          VerticalStack column = columns.get(middle * COLUMNS / total);
          JTextArea title = Widgets.bold(Widgets.paragraph(chapter), 1.05);
          title.setForeground(StatusColour.ACCENT.foreground());
          title.setBorder(Widgets.padding(6, 2));
          column.add(title);
          members.forEach(entry -> column.add(card(entry)));
        });
    columns.forEach(chapters::add);
    revalidate();
    repaint();
  }

  private static JLabel heading(String text) {
    JLabel heading = Widgets.bold(Widgets.label(text), 1.15);
    heading.setBorder(BorderFactory.createEmptyBorder(SwingTheme.px(8), 0, 0, 0));
    return heading;
  }

  private JButton opener(String text, String name) {
    JButton button = Widgets.button(text, () -> workbench.open(OpenRequest.of(name)));
    button.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    return button;
  }

  private JComponent link(String text, String tip, String name) {
    JButton link = opener(text, name);
    link.putClientProperty("JButton.buttonType", "borderless");
    link.setForeground(StatusColour.ACCENT.foreground());
    link.setHorizontalAlignment(SwingConstants.LEADING);
    link.setMargin(new Insets(2, 0, 2, 0));
    // The tip is an absolute path or bundled text, so it cannot begin with an HTML tag.
    link.setToolTipText(tip);
    return link;
  }

  private JComponent card(ScenarioSummary entry) {
    JButton card = Widgets.named(opener("", entry.name()), entry.title());
    card.setToolTipText(entry.summary());
    JTextArea title = Widgets.paragraph(Course.number(entry.name()) + ". " + entry.title());
    card.setLayout(new BorderLayout());
    card.add(
        new VerticalStack(0, title) {
          /** Passes mouse events through the text to the button under it. */
          @Override
          public boolean contains(int x, int y) {
            return false;
          }
        });
    card.setMargin(new Insets(6, 11, 6, 11));
    card.setBackground(SwingTheme.contentBackground());
    return card;
  }
}
