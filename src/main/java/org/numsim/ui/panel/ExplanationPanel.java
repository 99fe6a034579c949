package org.numsim.ui.panel;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Axis;
import org.numsim.chart.Colours;
import org.numsim.chart.Explanation;
import org.numsim.chart.Item;
import org.numsim.chart.Picture;
import org.numsim.chart.Plot;
import org.numsim.chart.explain.MathLine;
import org.numsim.chart.explain.RoundArithmetic;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.presenter.display.DisplayState.ExplainedSelection;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.task.LatestValueQueue;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** Explains the selection in this round's numbers, and offers the edits that apply to it. */
public final class ExplanationPanel extends VerticalStack {
  /** The selection's explanation, and the arithmetic of its round. */
  private record WorkedSelection(ExplainedSelection selection, List<MathLine> arithmetic) {}

  private final LatestValueQueue<Supplier<Optional<WorkedSelection>>> worker =
      ViewContext.workQueue(this::display);
  private final JTextArea title = Widgets.bold(Widgets.paragraph(""), 1.1);
  private final JTextArea prose = Widgets.named(Widgets.paragraph(""), "Explanation");
  private final MathView arithmetic = new MathView("Arithmetic");
  private final ItemEditor editor;
  private final ExplanationTable table;
  private final PictureView plot;
  private @Nullable DisplayState requested;
  private @Nullable Item titled;

  public ExplanationPanel(ViewContext context) {
    super(8);
    setBorder(Widgets.padding(10, 12));
    editor = new ItemEditor(context);
    table = new ExplanationTable(context);
    plot =
        new PictureView(context, "Why", ExplanationPanel::picture) {
          @Override
          public Dimension getPreferredSize() {
            return new Dimension(getWidth(), getWidth() * 3 / 5);
          }

          @Override
          void clicked(@Nullable Item item) {
            if (item != null) {
              super.clicked(item);
            }
          }
        };

    arrange(false);
    display(Optional.empty());
  }

  /**
   * The text usually comes last, because its length changes during a run and would move the other
   * parts. But the arithmetic of a flow with several paths is too long to go before it.
   */
  private void arrange(boolean severalPaths) {
    List<Component> parts =
        severalPaths
            ? List.of(title, editor, table, prose, plot, arithmetic)
            : List.of(title, editor, arithmetic, plot, table, prose);
    if (!parts.equals(List.of(getComponents()))) {
      parts.forEach(this::add);
      revalidate();
    }
  }

  private static Picture picture(DisplayState state) {
    return state
        .explainSelection()
        .map(selection -> selection.explanation().plot())
        .orElseGet(() -> new Plot("", Axis.linear(""), Axis.linear(""), List.of()));
  }

  public void show(DisplayState state) {
    if (!state.equals(requested)) {
      requested = state;
      worker.post(
          () ->
              state
                  .explainSelection()
                  .map(
                      selection ->
                          new WorkedSelection(
                              selection,
                              RoundArithmetic.of(state.runState().now(), selection.item()))));
      plot.refresh();
    }
  }

  /**
   * The title contains a changing number. To keep the layout still, its height never shrinks for
   * the same item.
   */
  private void retitle(Item item, String text) {
    int line = title.getFontMetrics(title.getFont()).getHeight();
    title.setRows(item.equals(titled) ? title.getHeight() / line : 0);
    titled = item;
    Widgets.text(title, UserText.unbroken(text));
  }

  private void display(Optional<WorkedSelection> worked) {
    Optional<ExplainedSelection> found = worked.map(WorkedSelection::selection);
    List<MathLine> lines = worked.map(WorkedSelection::arithmetic).orElse(List.of());
    arithmetic.setVisible(!lines.isEmpty());
    arithmetic.show(lines, found.filter(selection -> selection.item().equals(titled)).isPresent());
    List.of(title, editor, table).forEach(part -> part.setVisible(found.isPresent()));
    plot.setVisible(
        found.filter(selection -> !selection.explanation().plot().series().isEmpty()).isPresent());
    Widgets.text(
        prose,
        found
            .map(selection -> String.join("\n", selection.explanation().sentences()))
            .map(UserText::unbroken)
            .orElse(""));
    found.ifPresent(
        selection -> {
          Explanation explanation = selection.explanation();
          if (!selection.item().equals(titled)) {
            scrollRectToVisible(new Rectangle(1, 1));
          }
          arrange(
              selection.item().isFlow()
                  && selection.displayState().network().pathLimit(selection.number()) != 1);
          retitle(selection.item(), explanation.title());
          editor.show(selection);
          table.show(explanation.rows(), Colours.of(selection.displayState().runState().trace()));
        });
  }
}
