package org.numsim.io.format;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.numsim.io.table.InputTable.TableLayout;

/** Kinds of file that numsim recognises but cannot read. Each says what to do instead. */
@API(status = API.Status.INTERNAL)
public final class UnsupportedFormats {
  private static final Pattern WEB_PAGE = Pattern.compile("(?i)\\s*(<!DOCTYPE html|<html)");
  private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)\\s*%%?MatrixMarket");
  private static final Pattern AS_RELATIONSHIP =
      Pattern.compile("\\d+[|\\h]\\d+[|\\h](-1|[012])(\\|[\\w,]+)?\\h*");

  public static final List<FileFormat> ALL =
      List.of(
          certain(
              "empty",
              FileProbe::isEmpty,
              "the file is empty. A scenario starts with 'links:' and a list of links."),
          certain(
              "html",
              probe -> WEB_PAGE.matcher(probe.head()).lookingAt(),
              "this is a web page. Download the raw file that it shows."),
          certain(
              "adjacency-json",
              probe -> probe.isJson(root -> root.has("adjacency", "elements")),
              "this is adjacency or Cytoscape JSON. Save it with NetworkX's node_link_data."),
          certain(
              "sndlib-model",
              probe -> probe.startsWith("\\?SNDlib.*type: *(model|solution)"),
              "this is an SNDlib model or solution. Give the network's file."),
          certain(
              "tntp",
              probe ->
                  probe.startsWith(
                          "(~.*\\s*+)*+<(NUMBER OF (ZONES|NODES|LINKS)|TOTAL OD FLOW|END OF METADATA)>")
                      || probe.input().plainName().endsWith(".tntp"),
              "this is a TNTP road network or trip table. Export its links as CSV with the columns from,to,capacity, and its trips with from,to,demand."),
          certain(
              "totem",
              probe ->
                  probe.isXml(
                      root ->
                          (root.is("domain") && root.has("topology", "ASID"))
                              || root.is("TrafficMatrixFile")
                              || root.is("IntraTM")),
              "this is a TOTEM topology or traffic matrix. Export its links as CSV with the columns from,to,capacity, and its traffic with from,to,demand."),
          certain(
              "caida",
              UnsupportedFormats::isAsRelationships,
              "these are CAIDA's AS relationships, whose third column is not a capacity. Export the first two columns as CSV with the header from,to."),
          certain(
              "matrix-market",
              probe -> MATRIX_MARKET.matcher(probe.head()).lookingAt(),
              "this is a Matrix Market file. Export it as CSV: an edge list with the columns from,to,capacity, or a routing matrix with a 'capacity' column."),
          certain(
              "dimacs",
              probe ->
                  probe.startsWith(
                      "(c(\\h.*)?\\n\\s*+)*+p\\h+(edges?|col|sp|max|min|asn|mat|cnf|tw)\\h+\\d+\\h+\\d+"),
              "this is a DIMACS graph. Export its 'a' or 'e' lines as CSV with the columns from,to,capacity."),
          byPhrase(
              "git-lfs",
              "^version https://git-lfs",
              "this is a Git LFS pointer, not the file itself. Run 'git lfs pull'."),
          byPhrase(
              "pajek",
              "^\\*(vertices|network)",
              "this is a Pajek network. Convert it to GraphML with NetworkX or Gephi."),
          byPhrase(
              "networkx-edge-list",
              "\\A\\S++ \\S++ \\{('|}$)",
              "this is a NetworkX edge list. Save the graph with write_graphml."),
          byPhrase(
              "program",
              "^(from \\w+.* )?import \\w+|^#include",
              "this is a program. Have it write its links as CSV."),
          byPhrase("ns-2", "^set ns |\\$ns ", "this is an ns-2 script. Save its links as CSV."));

  private record UnsupportedFormat(
      String name, Confidence level, Predicate<FileProbe> test, String refusal)
      implements FileFormat {
    @Override
    public Confidence confidence(FileProbe probe) {
      return level.when(test.test(probe));
    }

    @Override
    public FileContent read(FileProbe probe) {
      throw probe.input().error(0, refusal);
    }
  }

  private UnsupportedFormats() {}

  /** Rows such as {@code 1|2|-1}. An edge list has neither -1 nor only zeros as its capacities. */
  private static boolean isAsRelationships(FileProbe probe) {
    List<String> rows =
        probe
            .head()
            .lines()
            .filter(row -> !row.isBlank() && !row.startsWith("#"))
            .limit(100)
            .toList();
    return !rows.isEmpty()
        && rows.stream().allMatch(AS_RELATIONSHIP.asMatchPredicate())
        && (probe.input().plainName().contains("as-rel")
            || rows.stream().anyMatch(row -> row.contains("-1"))
            || rows.stream().allMatch(row -> row.matches("\\d+\\|\\d+\\|0.*")));
  }

  private static FileFormat certain(String name, Predicate<FileProbe> test, String refusal) {
    return new UnsupportedFormat(name, Confidence.CERTAIN, test, refusal);
  }

  /**
   * The phrase does not count in a scenario or in a table with a known header, where it may be part
   * of a name.
   */
  private static FileFormat byPhrase(String name, String phrase, String refusal) {
    Pattern pattern = Pattern.compile("(?im)" + phrase);
    return new UnsupportedFormat(
        name,
        Confidence.LIKELY,
        probe ->
            probe.isPlainText()
                && !probe.hasScenarioKey()
                && pattern.matcher(probe.head()).find()
                && !(probe.isTable() && probe.table().layout() == TableLayout.COLUMNS),
        refusal);
  }
}
