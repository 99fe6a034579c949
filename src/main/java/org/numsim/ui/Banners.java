package org.numsim.ui;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.numsim.ui.panel.StatusBar;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.message.Notice;
import org.numsim.ui.presenter.message.Notice.NoticeKind;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.task.BackgroundTask;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.SwingTheme.StatusColour;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/**
 * The progress of a background task, the notices, and the advice on a run's verdict. They belong
 * where their changing height moves no control.
 */
final class Banners extends VerticalStack {
  private static final int SUCCESS_NOTICE_MILLIS = 5000;

  private final Workbench workbench;
  private final Commands commands;
  private final JLabel doing = Widgets.named(Widgets.label(""), "Doing");
  private final JProgressBar bar = Widgets.named(new JProgressBar(), "Progress");
  private final JPanel progress;
  private final JTextArea advice = Widgets.named(Widgets.paragraph(""), "Advice");
  private final VerticalStack adviceStrip = new VerticalStack(0, advice);
  private final Timer expiry;
  private List<Notice> shown = List.of();

  Banners(Workbench workbench, Commands commands) {
    super(0);
    this.workbench = workbench;
    this.commands = commands;
    JButton cancel =
        Widgets.button("Cancel", () -> workbench.task().ifPresent(BackgroundTask::cancel));
    progress = strip(StatusColour.ACCENT);
    progress.add(doing);
    progress.add(Widgets.row(bar, cancel), BorderLayout.EAST);
    adviceStrip.setOpaque(true);
    adviceStrip.setBorder(Widgets.paddingWithLine(true, 6, 10));
    add(progress);
    add(adviceStrip);
    expiry =
        new Timer(SUCCESS_NOTICE_MILLIS, event -> workbench.notices().dismiss(NoticeKind.DONE));
    expiry.setRepeats(false);
  }

  void refresh() {
    Optional<DisplayState> state = workbench.presenter().map(ScenarioPresenter::displayState);
    Widgets.text(advice, state.map(DisplayState::advice).map(UserText::unbroken).orElse(""));
    adviceStrip.setVisible(!advice.getText().isEmpty());
    state.ifPresent(
        open -> adviceStrip.setBackground(StatusBar.colour(open.runState()).background()));
    progress.setVisible(workbench.task().isPresent());
    workbench
        .task()
        .ifPresent(
            task -> {
              doing.setText(task.text());
              bar.setIndeterminate(task.percent() == 0);
              bar.setValue(task.percent());
            });
    if (!shown.equals(workbench.notices().all())) {
      shown = workbench.notices().all();
      removeAll();
      add(progress);
      shown.forEach(notice -> add(banner(notice)));
      add(adviceStrip);
      expiry.restart();
      revalidate();
      repaint();
    }
  }

  private JPanel banner(Notice notice) {
    NoticeKind kind = notice.kind();
    JPanel strip =
        strip(
            kind == NoticeKind.DONE
                ? StatusColour.GOOD
                : kind == NoticeKind.STALE ? StatusColour.WARNING : StatusColour.BAD);
    VerticalStack text =
        new VerticalStack(0, Widgets.named(Widgets.paragraph(notice.text()), "Notice"));
    text.setBorder(Widgets.padding(3, 0));
    strip.add(text);
    JButton dismiss = Widgets.button("Dismiss", () -> workbench.notices().dismiss(kind));
    strip.add(
        switch (kind) {
          case UNREADABLE -> Widgets.row(Widgets.button(commands.importOptions), dismiss);
          case STALE ->
              Widgets.row(Widgets.button("Reload and discard edits", workbench::revert), dismiss);
          case REFUSED, DONE -> Widgets.row(dismiss);
        },
        BorderLayout.EAST);
    return strip;
  }

  private static JPanel strip(StatusColour colour) {
    JPanel strip = new JPanel(new BorderLayout(SwingTheme.px(12), 0));
    strip.setBackground(colour.background());
    strip.setBorder(Widgets.paddingWithLine(true, 4, 10));
    return strip;
  }
}
