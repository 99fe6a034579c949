package org.numsim.agents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.numsim.agents.LinkAgent.LinkUpdate;
import org.numsim.agents.Worksheet.NamedValue;
import org.numsim.network.PathSet;

/** Copies what the link agents calculated in the last round. */
final class LinkWorkings {
  private LinkWorkings() {}

  /**
   * For each link, the sums of what it heard, and then its rule. O(links).
   *
   * @param heard null before the first round
   * @param paths the paths that the reports came along
   */
  static IntFunction<Calculation> of(
      LinkAgent[] links, @Nullable HeardReports heard, PathSet paths, Signalling signalling) {
    if (heard == null) {
      return link ->
          sheet ->
              sheet.remark(
                  "The link will move its price in the next round. Play one round to see the numbers.");
    }
    @Nullable LinkUpdate[] updates =
        Arrays.stream(links).map(LinkAgent::lastUpdate).toArray(LinkUpdate[]::new);
    return link ->
        sheet -> {
          LinkUpdate update = updates[link];
          if (update == null) {
            sheet.remark("The link skipped this round, so it keeps its price.");
          } else {
            MessageSums.remarkOnAge(sheet, signalling, "rates");
            write(sheet, update, heard.at(link), paths);
          }
        };
  }

  private static void write(
      Worksheet sheet, LinkUpdate update, SortedMap<Integer, Report> reports, PathSet paths) {
    List<NamedValue> rates = new ArrayList<>();
    List<NamedValue> sensitivities = new ArrayList<>();
    int flow = 0;
    for (Map.Entry<Integer, Report> report : reports.entrySet()) {
      while (paths.end(flow) <= report.getKey()) {
        flow++;
      }
      String path =
          paths.end(flow) - paths.start(flow) > 1
              ? "," + (report.getKey() - paths.start(flow) + 1)
              : "";
      String subscript = "_{" + sheet.flowName(flow) + path + "}";
      rates.add(new NamedValue("x" + subscript, report.getValue().rate()));
      sensitivities.add(new NamedValue("s" + subscript, report.getValue().sensitivity()));
    }
    if (update.misreading() == 1) {
      sheet.sum(MessageSums.LOAD, rates, update.load());
    } else {
      sheet.sum(new Equation(MessageSums.LOAD.caption(), "y_{true}", ""), rates, update.load());
      sheet
          .let("e", update.misreading())
          .write(MessageSums.NOISY_LOAD, update.load() * update.misreading());
    }
    sheet.whenUsed(
        "S", () -> sheet.sum(MessageSums.SENSITIVITY, sensitivities, update.sensitivity()));
    update.rule().writeTo(sheet.let("c", update.capacity()));
  }
}
