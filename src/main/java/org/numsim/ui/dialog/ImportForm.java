package org.numsim.ui.dialog;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.numsim.io.ImportOptions;
import org.numsim.io.ImportOptions.DemandAs;
import org.numsim.io.ImportOptions.Links;
import org.numsim.io.load.FormatCatalogue;
import org.numsim.network.RefusedException;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.widget.DropDown;

/**
 * Asks for the import options, which supply what a file does not state, and reads the file again.
 */
public final class ImportForm {
  private static final String DETECT = "detect";

  private ImportForm() {}

  public static void ask(Dialogs dialogs, OpenRequest request, Consumer<OpenRequest> open) {
    ImportOptions old = request.options();
    FormDialog form = new FormDialog();
    JTextField flows =
        form.field(
            "Flows",
            old.flows(),
            "all-pairs or random:N, in place of the file's flows. With all-routes, its demands keep every route that it lists.");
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
    JTextField cost =
        form.field(
            "Cost attribute",
            old.costAttribute(),
            "The edge attribute or column that holds routing costs.");
    DropDown<String> format =
        form.add(
            "Format", formats("Format", false, old), "For a file that could be read in two ways.");
    DropDown<String> demandFormat =
        form.add(
            "Demand format", formats("Demand format", true, old), "The same, for the demand file.");
    JTextField matrix =
        form.field(
            "Matrix",
            old.matrix() == null ? "" : old.matrix().toString(),
            "Which of a series of traffic matrices to take, counted from 1.");
    JTextField sheet = form.field("Sheet", old.sheet(), "The sheet of a workbook to read.");
    form.ask(
        dialogs,
        "Import options",
        "Read again",
        () -> {
          String file = FormDialog.typed(demands);
          String chosen =
              Stream.of(format.choice(), demandFormat.choice())
                  .filter(name -> !name.equals(DETECT))
                  .collect(Collectors.joining(","));
          open.accept(
              request.with(
                  new ImportOptions(
                      FormDialog.typed(flows),
                      links.choice(),
                      FormDialog.typed(attribute),
                      FormDialog.typed(capacity),
                      demandAs.choice(),
                      file == null ? null : Path.of(file),
                      old.seed(),
                      chosen.isEmpty() ? null : chosen,
                      FormDialog.typed(cost),
                      number(FormDialog.typed(matrix)),
                      FormDialog.typed(sheet))));
        });
  }

  private static @Nullable Integer number(@Nullable String typed) {
    if (typed != null && !typed.matches("\\d{1,9}")) {
      throw new RefusedException("Matrix must be a whole number, not '" + typed + "'.");
    }
    return typed == null ? null : Integer.valueOf(typed);
  }

  private static DropDown<String> formats(String caption, boolean demands, ImportOptions old) {
    List<String> names =
        Stream.concat(Stream.of(DETECT), FormatCatalogue.names(demands).stream()).toList();
    DropDown<String> chooser = new DropDown<>(caption, names, name -> name, name -> {});
    String present = old.format();
    if (present != null) {
      Stream.of(present.split(",", -1)).filter(names::contains).forEach(chooser::follow);
    }
    return chooser;
  }

  private static <E extends Enum<E>> DropDown<E> chooser(String name, E[] values, E present) {
    DropDown<E> chooser =
        new DropDown<>(name, List.of(values), v -> v.name().toLowerCase(Locale.ROOT), v -> {});
    chooser.follow(present);
    return chooser;
  }
}
