package org.numsim.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.method.Settings;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Scenario;

/** Reads advice as a user does, and makes runs that are likely to get some. */
final class Following {
  private static final Pattern OPTIONS = Pattern.compile("(?:--[a-z-]+ [\\w.-]*\\w ?)+([^.]*)");
  private static final Pattern OPTION = Pattern.compile("--([a-z-]+) ([\\w.-]*\\w)");

  /**
   * One recommendation.
   *
   * @param settings the run's own with the options pasted over them
   */
  record Tip(String text, Settings settings) {
    boolean promisesConvergence() {
      return text.contains("converges");
    }

    boolean namesAStep() {
      return text.contains("--step") || text.contains("--v ");
    }
  }

  private Following() {}

  /** Every group of options that the advice names. */
  static List<Tip> tips(Result result) {
    List<Tip> tips = new ArrayList<>();
    for (Matcher group = OPTIONS.matcher(result.advice()); group.find(); ) {
      Settings settings = result.settings();
      for (Matcher option = OPTION.matcher(group.group()); option.find(); ) {
        settings = settings.with(option.group(1), option.group(2));
      }
      tips.add(new Tip(group.group(), settings));
    }
    return tips;
  }

  /** The mean error of the last tenth of the rounds, since one round of a swing says little. */
  static double lateError(Result result) {
    long from = result.last().round() * 9 / 10;
    double mean =
        result.trace().samples().stream()
            .filter(sample -> sample.round() >= from)
            .mapToDouble(sample -> Math.max(sample.gap(), sample.residual()))
            .average()
            .orElseThrow();
    return Double.isNaN(mean) ? Double.POSITIVE_INFINITY : mean;
  }

  /** A few links whose capacities span up to four decades, and weighted flows over them. */
  static Scenario network(Random random) {
    double decades = 1 + random.nextInt(4);
    List<Link> links = new ArrayList<>();
    for (int link = 2 + random.nextInt(5); link > 0; link--) {
      links.add(new Link("l" + link, Math.pow(10, decades * random.nextDouble())));
    }
    List<String> ids = new ArrayList<>(links.stream().map(Link::id).toList());
    List<Flow> flows = new ArrayList<>();
    for (int flow = 2 + random.nextInt(8); flow > 0; flow--) {
      Collections.shuffle(ids, random);
      List<String> path = ids.subList(0, 1 + random.nextInt(Math.min(3, ids.size())));
      flows.add(
          Flow.over("f" + flow, path.toArray(String[]::new))
              .withWeight(Math.pow(10, random.nextDouble())));
    }
    return new Scenario("random", Network.of(links, flows));
  }

  /** Settings for a method with some of the things that can go wrong. */
  static String trouble(String method, Random random) {
    Settings plain = Runs.settings("method " + method);
    List<String> own = plain.method().settings().stream().map(it -> it.name()).toList();
    boolean linear =
        List.of("gradient", "drift-plus-penalty", "primal", "multipliers").contains(method);
    StringBuilder words = new StringBuilder("method " + method);
    words.append(pick(random, "", "", " alpha 2", " alpha 0.5", linear ? " alpha 0" : ""));
    words.append(
        pick(random, "", "", "", " average running", " average sliding", " average weighted"));
    words.append(pick(random, " max-rounds 5", " rounds 60", " rounds 500", " max-rounds 3000"));
    for (String name : List.of("step", "v", "penalty")) {
      if (own.contains(name) && random.nextInt(4) > 0) {
        words.append(" " + name + " " + (float) Math.pow(10, random.nextDouble(-5, 3)));
      }
    }
    if (own.contains("accuracy")) {
      words.append(pick(random, "", " accuracy 0.01"));
    }
    if (own.contains("noise")) {
      words.append(
          pick(random, "", "", "", " delay 3", " loss 0.3", " noise 0.05", " noise 0.002"));
    }
    return words.toString();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
