package org.numsim.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.numsim.io.Scenarios;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Scenario;

/** Small scenarios with known answers, and a short way to run them. */
public final class Runs {
  private Runs() {}

  public static Scenario yaml(String text) {
    return Scenarios.parse("test.yaml", text);
  }

  /** One of the scenarios that once got a wrong verdict or wrong advice. */
  public static Scenario verdictCase(String name) {
    try (InputStream in =
        Runs.class.getResourceAsStream("/org/numsim/verdicts/" + name + ".yaml")) {
      return yaml(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Settings from "name value name value". */
  public static Settings settings(String words) {
    Settings settings = Settings.DEFAULTS;
    String[] parts = words.strip().split(" +", -1);
    for (int k = 0; k + 1 < parts.length; k += 2) {
      settings = settings.with(parts[k], parts[k + 1]);
    }
    return settings;
  }

  public static Result run(Scenario scenario, String words) {
    return new Simulation(scenario, settings(words)).run();
  }

  public static double[] values(Result result, Quantity quantity) {
    return result.last().values(quantity).orElseThrow();
  }

  /** One flow over all links, then one on each. At alpha 1 the first gets 1 / (links + 1). */
  public static Scenario line(int length, double capacity) {
    List<Link> links = new ArrayList<>();
    List<Flow> flows = new ArrayList<>(List.of(Flow.between("long", "n0", "n" + length)));
    for (int k = 0; k < length; k++) {
      links.add(new Link("L" + k, "n" + k, "n" + (k + 1), capacity));
      flows.add(Flow.over("short" + k, "L" + k));
    }
    return new Scenario("line", Network.of(links, flows));
  }

  /** A duplex ring with chords and weighted flows, which no single failure disconnects. */
  public static Scenario random(long seed, double capacityScale, double weightScale) {
    Random random = new Random(seed);
    int nodes = 4 + random.nextInt(7);
    List<Link> links = new ArrayList<>();
    for (int k = 0; k < nodes + nodes / 3; k++) {
      int to = k < nodes ? k + 1 : k + 2 + random.nextInt(nodes - 3);
      double capacity = capacityScale * Math.pow(10, 2 * random.nextDouble());
      Link link = new Link("L" + k, "n" + k % nodes, "n" + to % nodes, capacity);
      links.addAll(List.of(link, link.reversed()));
    }
    List<Flow> flows = new ArrayList<>();
    for (int k = 3 + random.nextInt(25); k > 0; k--) {
      int from = random.nextInt(nodes);
      int to = (from + 1 + random.nextInt(nodes - 1)) % nodes;
      double weight = weightScale * Math.pow(10, random.nextDouble());
      flows.add(Flow.between("f" + k, "n" + from, "n" + to).withWeight(weight));
    }
    return new Scenario("random", Network.of(links, flows));
  }
}
