package org.numsim.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.numsim.network.AlphaFair;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Route;

/**
 * Draws rates and prices first, and then the weights and capacities that make them optimal. So the
 * optimum does not come from the solver, and where there are many it is not the solver's.
 */
class KnownOptimaTest {
  private static final double[] ALPHAS = {0, 0.5, 1, 2, 5};

  private static final class Drawn {
    final Random random;
    final double alpha;
    final double[] prices;
    final double[] rates;
    final Grader grader;

    Drawn(long seed) {
      random = new Random(seed);
      alpha = ALPHAS[random.nextInt(ALPHAS.length)];
      boolean multipath = random.nextBoolean();
      prices = new double[2 + random.nextInt(7)];
      rates = new double[1 + random.nextInt(6)];
      // Whole multiples make paths of equal price common.
      double unit = Math.pow(10, random.nextInt(7) - 3);
      Arrays.setAll(prices, link -> unit * (link == 0 ? 1 : random.nextInt(3)));
      double[] loads = new double[prices.length];
      List<Flow> flows = new ArrayList<>();
      for (int flow = 0; flow < rates.length; flow++) {
        flows.add(flow(flow, multipath ? 3 : 1, loads));
      }
      List<Link> links = new ArrayList<>();
      for (int link = 0; link < loads.length; link++) {
        // An unused link cannot have a price, and no flow lists it.
        boolean full = loads[link] > 0 && (prices[link] > 0 || random.nextBoolean());
        links.add(new Link("L" + link, full ? loads[link] : 2 * loads[link] + 1));
      }
      for (int link = 0; link < loads.length; link++) {
        prices[link] = loads[link] > 0 ? prices[link] : 0;
      }
      grader = Grader.of(Network.of(links, flows), false);
    }

    private Flow flow(int flow, int tries, double[] loads) {
      List<List<Integer>> paths = new ArrayList<>(List.of(path()));
      double price = price(paths.get(0));
      for (int k = 0; k < 4 * (tries - 1) && paths.size() < tries; k++) {
        List<Integer> other = path();
        if (Math.abs(price(other) / price - 1) < 1e-9 && !paths.contains(other)) {
          paths.add(other);
        }
      }
      for (List<Integer> path : paths) {
        double rate = Math.pow(10, 2 * random.nextDouble());
        rates[flow] += rate;
        path.forEach(link -> loads[link] += rate);
      }
      List<List<String>> ids =
          paths.stream().map(path -> path.stream().map(link -> "L" + link).toList()).toList();
      Flow made =
          new Flow(
              "f" + flow, ids.size() == 1 ? new Route.Over(ids.get(0)) : new Route.Listed(ids));
      double weight = price * Math.pow(rates[flow], alpha);
      // Every flow but the first may be held at a bound.
      return switch (flow == 0 ? 0 : random.nextInt(6)) {
        case 1 -> made.withUtility(new AlphaFair(2 * weight, alpha)).withBounds(0, rates[flow]);
        case 2 ->
            made.withUtility(new AlphaFair(weight / 2, alpha))
                .withBounds(rates[flow], Double.POSITIVE_INFINITY);
        default -> made.withUtility(new AlphaFair(weight, alpha));
      };
    }

    private List<Integer> path() {
      List<Integer> path =
          IntStream.range(0, prices.length).filter(link -> random.nextBoolean()).boxed().toList();
      return price(path) > 0 ? path : path();
    }

    private double price(List<Integer> path) {
      return path.stream().mapToDouble(link -> prices[link]).sum();
    }

    double[] rounded(double[] values) {
      return Arrays.stream(values).map(v -> v * (0.991 + 0.018 * random.nextDouble())).toArray();
    }

    Grade grade(double[] typedRates, double[] typedPrices) {
      return grader.grade(
          new Answer(texts("f", typedRates), texts("L", typedPrices)), Grader.DEFAULT_WITHIN);
    }
  }

  private static Map<String, String> texts(String prefix, double[] values) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (int k = 0; k < values.length; k++) {
      texts.put(prefix + k, Double.toString(values[k]));
    }
    return texts;
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  private static void assertWrong(Grade grade) {
    assertThat(grade.correct()).isFalse();
    assertThat(grade.findings()).isNotEmpty().allMatch(text -> text.matches("[A-Z].*\\."));
  }

  @Property(tries = 300, seed = "16", shrinking = ShrinkingMode.OFF)
  void anOptimumIsRightEvenIfItIsRounded(@ForAll long seed) {
    Drawn drawn = new Drawn(seed);

    assertThat(drawn.grade(drawn.rates, drawn.prices)).isEqualTo(Grade.RIGHT);
    assertThat(drawn.grade(drawn.rounded(drawn.rates), drawn.rounded(drawn.prices)))
        .isEqualTo(Grade.RIGHT);
  }

  @Property(tries = 300, seed = "17", shrinking = ShrinkingMode.OFF)
  void anAnswerThatIsFivePercentOffIsWrong(@ForAll long seed, @ForAll boolean high) {
    Drawn drawn = new Drawn(seed);
    double factor = high ? 1.05 : 0.95;
    double[] none = {};

    assertWrong(drawn.grade(times(factor, drawn.rates), none));
    assertWrong(drawn.grade(none, times(factor, drawn.prices)));
    assertWrong(drawn.grade(drawn.rates, times(factor, drawn.prices)));
    if (drawn.alpha > 0) {
      double[] oneOff = drawn.rates.clone();
      oneOff[drawn.random.nextInt(oneOff.length)] *= factor;
      assertWrong(drawn.grade(oneOff, none));
      assertWrong(drawn.grade(oneOff, drawn.prices));
    }
  }
}
