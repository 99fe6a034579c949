package org.numsim.ui.dialog;

import java.nio.file.Path;
import java.util.List;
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
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.widget.DropDown;

/**
 * Asks for the import options, which supply what a file does not state, and reads the file again.
 */
public final class ImportForm {
  private static final String DETECT = "detect";

  private final FormDialog form = new FormDialog();
  private final @Nullable Long seed;
  private final JTextField flows;
  private final JTextField demands;
  private final DropDown<DemandAs> demandAs;
  private final DropDown<Links> links;
  private final JTextField attribute;
  private final JTextField capacity;
  private final JTextField cost;
  private final DropDown<String> format;
  private final DropDown<String> demandFormat;
  private final JTextField matrix;
  private final JTextField sheet;

  private ImportForm(ImportOptions old) {
    seed = old.seed();
    flows =
        form.field(
            "Flows",
            old.flows(),
            "all-pairs or random:N, in place of the file's flows. With all-routes, its demands keep every route that it lists.");
    demands =
        form.field(
            "Demands",
            old.demands() == null ? "" : old.demands().toString(),
            "The path of a demand file or traffic matrix that gives the flows.");
    demandAs =
        form.add(
            "Demand as",
            chooser("Demand as", DemandAs.values(), old.demandAs()),
            "How a demand's value is used for its flow.");
    links =
        form.add(
            "Links",
            chooser("Links", Links.values(), old.links()),
            "An undirected edge becomes two links, one shared link, or a one-way link.");
    attribute =
        form.field(
            "Capacity attribute",
            old.capacityAttribute(),
            "The edge attribute or column that holds capacities.");
    capacity =
        form.field(
            "Default capacity", old.defaultCapacity(), "For edges that have none, such as 10G.");
    cost =
        form.field(
            "Cost attribute",
            old.costAttribute(),
            "The edge attribute or column that holds routing costs.");
    format =
        form.add(
            "Format", formats("Format", false, old), "For a file that could be read in two ways.");
    demandFormat =
        form.add(
            "Demand format", formats("Demand format", true, old), "The same, for the demand file.");
    matrix =
        form.field(
            "Matrix",
            old.matrix() == null ? "" : old.matrix().toString(),
            "Which of a series of traffic matrices to take, counted from 1.");
    sheet = form.field("Sheet", old.sheet(), "The sheet of a workbook to read.");
  }

  public static void ask(Dialogs dialogs, OpenRequest request, Consumer<OpenRequest> open) {
    ImportForm fields = new ImportForm(request.options());
    fields.form.ask(
        dialogs, "Import options", "Read again", () -> open.accept(request.with(fields.options())));
  }

  private ImportOptions options() {
    String file = FormDialog.typed(demands);
    String formats =
        Stream.of(format.choice(), demandFormat.choice())
            .filter(name -> !name.equals(DETECT))
            .collect(Collectors.joining(","));
    return new ImportOptions(
        FormDialog.typed(flows),
        links.choice(),
        FormDialog.typed(attribute),
        FormDialog.typed(capacity),
        demandAs.choice(),
        file == null ? null : Path.of(file),
        seed,
        formats.isEmpty() ? null : formats,
        FormDialog.typed(cost),
        number(FormDialog.typed(matrix)),
        FormDialog.typed(sheet));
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
    DropDown<E> chooser = new DropDown<>(name, List.of(values), UserText::name, v -> {});
    chooser.follow(present);
    return chooser;
  }
}
