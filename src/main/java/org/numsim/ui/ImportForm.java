package org.numsim.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.JTextField;
import org.numsim.io.ImportOptions;
import org.numsim.io.ImportOptions.DemandAs;
import org.numsim.io.ImportOptions.Links;
import org.numsim.ui.presenter.Source;

/** Asks how to fill in what a file leaves open, and reads it again. */
final class ImportForm {
  private ImportForm() {}

  static void ask(Dialogs dialogs, Source source, Consumer<Source> open) {
    ImportOptions old = source.options();
    Form form = new Form();
    JTextField flows =
        form.field("Flows", old.flows(), "all-pairs or random:N, in place of the file's flows.");
    JTextField demands =
        form.field(
            "Demands",
            old.demands() == null ? "" : old.demands().toString(),
            "The path of a demand file or traffic matrix that gives the flows.");
    Chooser<DemandAs> demandAs =
        form.add(
            "Demand as",
            chooser("Demand as", DemandAs.values(), old.demandAs()),
            "What a demand's value is to its flow.");
    Chooser<Links> links =
        form.add(
            "Links",
            chooser("Links", Links.values(), old.links()),
            "An undirected edge as two links, one for both ways, or one way only.");
    JTextField attribute =
        form.field(
            "Capacity attribute",
            old.capacityAttribute(),
            "The edge attribute or column that holds capacities.");
    JTextField capacity =
        form.field(
            "Default capacity", old.defaultCapacity(), "For edges that have none, such as 10G.");
    form.ask(
        dialogs,
        "Import options",
        "Read again",
        () -> {
          String matrix = Form.typed(demands);
          open.accept(
              source.with(
                  new ImportOptions(
                      Form.typed(flows),
                      links.choice(),
                      Form.typed(attribute),
                      Form.typed(capacity),
                      demandAs.choice(),
                      matrix == null ? null : Path.of(matrix),
                      old.seed())));
        });
  }

  private static <E extends Enum<E>> Chooser<E> chooser(String name, E[] values, E present) {
    Chooser<E> chooser =
        new Chooser<>(name, List.of(values), v -> v.name().toLowerCase(Locale.ROOT), v -> {});
    chooser.follow(present);
    return chooser;
  }
}
