package org.numsim.grade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Spelling;

/** An answer's texts as numbers, with NaN for what was not asked, and the texts' faults. */
final class AnswerValues {
  private final List<String> faults = new ArrayList<>();
  private final List<String> unreadable = new ArrayList<>();
  private final double[] rates;
  private final double[] prices;

  AnswerValues(Network network, boolean mbps, Answer answer) {
    List<String> flows = IntStream.range(0, network.flowCount()).mapToObj(network::flowId).toList();
    double[] all = read("rate", "flow", flows, answer.rates(), text -> TypedValue.rate(text, mbps));
    for (int flow = 0; flow < all.length; flow++) {
      if (!network.active(flow) && all[flow] > 0) {
        faults.add(
            "Flow %s is not running or has no route, so it can send nothing."
                .formatted(flows.get(flow)));
      }
    }
    rates =
        IntStream.range(0, all.length).filter(network::active).mapToDouble(f -> all[f]).toArray();
    List<String> links = network.links().stream().map(Link::id).toList();
    prices = read("price", "link", links, answer.prices(), TypedValue::number);
    // A link that has failed carries nothing at any price.
    Arrays.setAll(prices, link -> network.capacity(link) > 0 ? prices[link] : Double.NaN);
  }

  private double[] read(
      String quantity,
      String kind,
      List<String> ids,
      Map<String, String> texts,
      ToDoubleFunction<String> parser) {
    Map<String, String> unread = new LinkedHashMap<>(texts);
    List<String> blank = new ArrayList<>();
    double[] values = new double[ids.size()];
    Arrays.fill(values, Double.NaN);
    for (int k = 0; k < values.length; k++) {
      String text = unread.remove(ids.get(k));
      String subject = "The %s of %s %s".formatted(quantity, kind, ids.get(k));
      if (text != null && text.isBlank()) {
        blank.add(ids.get(k));
      } else if (text != null) {
        try {
          values[k] = parser.applyAsDouble(text);
        } catch (IllegalArgumentException e) {
          unreadable.add(subject + " cannot be read: " + e.getMessage());
        }
        if (values[k] < 0) {
          faults.add("%s is %s, but a %s is never negative.".formatted(subject, text, quantity));
        }
      }
    }
    if (!unread.isEmpty()) {
      String id = unread.keySet().iterator().next();
      String guess = Spelling.didYouMean(id, ids);
      String known = " The network has " + FindingText.named(kind, ids) + ".";
      throw new RefusedException(
          "There is no %s '%s'.%s".formatted(kind, id, guess.isEmpty() ? known : guess));
    }
    if (!blank.isEmpty()) {
      faults.add(
          "The %s is missing for %s. Give it even if it is 0."
              .formatted(quantity, FindingText.named(kind, blank)));
    }
    return values;
  }

  /** One for each flow that is running. */
  double[] rates() {
    return rates;
  }

  double[] prices() {
    return prices;
  }

  /** Sentences about values that are missing, unreadable or impossible. */
  List<String> faults() {
    return Stream.concat(unreadable.stream(), faults.stream()).toList();
  }

  List<String> unreadable() {
    return unreadable;
  }
}
