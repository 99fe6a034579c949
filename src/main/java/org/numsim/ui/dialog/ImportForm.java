package org.numsim.ui.dialog;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.JTextField;
import org.numsim.io.ImportOptions;
import org.numsim.io.ImportOptions.DemandAs;
import org.numsim.io.ImportOptions.Links;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.widget.DropDown;

/**
 * Asks for the import options, which supply what a file does not state, and reads the file again.
 */
public final class ImportForm {
  private ImportForm() {}

  public static void ask(Dialogs dialogs, OpenRequest request, Consumer<OpenRequest> open) {
    ImportOptions old = request.options();
    FormDialog form = new FormDialog();
    JTextField flows =
        form.field("Flows", old.flows(), "all-pairs or random:N, in place of the file's flows.");
    JTextField demands =
        form.field(
            "Demands",
            old.demands() == null ? "" : old.demands().toString(),
            "The path of a demand file or traffic matrix that gives the flows.");
    DropDown<DemandAs> demandAs =
        form.add(
            "Demand as",
            chooser("Demand as", DemandAs.values(), old.demandAs()),
            "How a demand's value is used for its flow.");
    DropDown<Links> links =
        form.add(
            "Links",
            chooser("Links", Links.values(), old.links()),
            "An undirected edge becomes two links, one shared link, or a one-way link.");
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
          String matrix = FormDialog.typed(demands);
          open.accept(
              request.with(
                  new ImportOptions(
                      FormDialog.typed(flows),
                      links.choice(),
                      FormDialog.typed(attribute),
                      FormDialog.typed(capacity),
                      demandAs.choice(),
                      matrix == null ? null : Path.of(matrix),
                      old.seed())));
        });
  }

  private static <E extends Enum<E>> DropDown<E> chooser(String name, E[] values, E present) {
    DropDown<E> chooser =
        new DropDown<>(name, List.of(values), v -> v.name().toLowerCase(Locale.ROOT), v -> {});
    chooser.follow(present);
    return chooser;
  }
}
