package org.numsim.io.load;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numsim.io.format.FileProbe;
import org.numsim.io.format.FileRole;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.io.workbook.Workbook;

/** Decides which sheet of a workbook to read. It never chooses among several tables by itself. */
final class SheetChooser {
  private final ReadContext context;
  private final InputFile input;
  private final FileRole role;
  private final Workbook workbook;

  private SheetChooser(ReadContext context, InputFile input, FileRole role) {
    this.context = context;
    this.input = input;
    this.role = role;
    this.workbook = new Workbook(input);
  }

  /** The text to read for this file: one of its sheets if it is a workbook, else the file. */
  static InputFile textOf(ReadContext context, InputFile input, FileRole role) {
    return input.isZip() ? new SheetChooser(context, input, role).choose() : input;
  }

  /**
   * The scenario that a workbook with the sheets "links" and "flows" stands for, or null for any
   * other file. It names the workbook under both keys, and each key then takes its own sheet.
   */
  static @Nullable Element scenarioOf(ReadContext context, InputFile input) {
    if (!input.isZip()) {
      return null;
    }
    SheetChooser book = new SheetChooser(context, input, FileRole.MAIN);
    if (book.askedFor() != null || book.named("links") == null || book.named("flows") == null) {
      return null;
    }
    String file = String.valueOf(Path.of(input.name()).getFileName());
    return Element.map(
        "", List.of(Element.text("links", file, 0), Element.text("flows", file, 0)), 0);
  }

  private InputFile choose() {
    String asked = askedFor();
    if (asked != null) {
      context.markSheetUsed();
      return workbook.sheet(asked);
    }
    String links = named("links");
    String flows = named("flows");
    String usual = role.needsLinks() ? links : flows != null ? flows : named("demands");
    if (usual == null) {
      return onlyTable();
    }
    warnOfOthers(links != null && flows != null ? List.of(links, flows) : List.of(usual));
    return workbook.sheet(usual);
  }

  /** The option applies to the first workbook that has such a sheet. */
  private @Nullable String askedFor() {
    String asked = context.isSheetUsed() ? null : context.options().sheet();
    if (asked == null) {
      return null;
    }
    String found = named(asked);
    boolean anotherFollows =
        role != FileRole.DEMANDS
            && String.valueOf(context.options().demands()).matches("(?is).*\\.xls[xm](\\.gz)?");
    if (found == null && !anotherFollows) {
      throw input.error(
          0, "it has no sheet '" + asked + "'. Its sheets are " + listed(workbook.names()) + ".");
    }
    return found;
  }

  private @Nullable String named(String wanted) {
    return workbook.names().stream()
        .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
        .findFirst()
        .orElse(null);
  }

  private InputFile onlyTable() {
    Map<String, InputFile> filled = new LinkedHashMap<>();
    for (String name : workbook.names()) {
      InputFile sheet = workbook.isHidden(name) ? null : workbook.sheet(name);
      if (sheet != null && sheet.size() > 0) {
        filled.put(name, sheet);
      }
    }
    if (filled.isEmpty()) {
      throw input.error(0, "its sheets are empty or hidden. To read a hidden one, set --sheet.");
    }
    List<String> tables =
        filled.entrySet().stream()
            .filter(sheet -> filled.size() == 1 || isTable(sheet.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    if (tables.size() != 1) {
      throw input.error(
          0,
          "it has the sheets %s. Choose one with --sheet, or name them 'links' and 'flows'."
              .formatted(listed(List.copyOf(filled.keySet()))));
    }
    warnOfOthers(tables);
    return Objects.requireNonNull(filled.get(tables.get(0)));
  }

  private boolean isTable(InputFile sheet) {
    return new FileProbe(context, sheet, role, null).isTable();
  }

  private void warnOfOthers(List<String> taken) {
    List<String> others = workbook.names().stream().filter(name -> !taken.contains(name)).toList();
    context.warn(
        others.size(),
        "sheet",
        "left out %s of " + input.name() + ": " + listed(others) + "; set --sheet");
  }

  private static String listed(List<String> names) {
    return names.stream().collect(Collectors.joining("', '", "'", "'"));
  }
}
