package org.numsim.simulation.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Common;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Scenario;
import org.numsim.network.Timeline;
import org.numsim.network.Transport.Protocol;
import org.numsim.tcp.TcpModel;

/**
 * A scenario under the settings that change the problem itself, the same way for a run and a solve.
 * An {@code alpha} replaces every utility; without one, so do the flows' TCP protocols.
 */
@API(status = API.Status.INTERNAL)
public record ProblemSetup(Scenario scenario, Settings settings, Timeline timeline) {
  /**
   * What is to be solved at one time.
   *
   * @param tcp the model that implies the utilities, if one does
   * @param notes what the user should know of how the problem was set up
   */
  public record PosedProblem(Network network, @Nullable TcpModel tcp, List<String> notes) {}

  public static ProblemSetup of(Scenario scenario, Settings settings) {
    Scenario posed =
        settings
            .find(Common.ALPHA)
            .filter(alpha -> !settings.method().inSeconds())
            .map(alpha -> scenario.withNetwork(scenario.network().withAlpha(alpha)))
            .orElse(scenario);
    posed = withPaths(posed, settings);
    return new ProblemSetup(posed, settings, new Timeline(posed));
  }

  /** The scenario under the setting {@code paths}, with a warning if no flow can use it. */
  public static Scenario withPaths(Scenario scenario, Settings settings) {
    Optional<Integer> paths = settings.find(Common.PATHS);
    if (paths.isEmpty()) {
      return routesFreely(scenario.network(), settings)
          ? scenario.withNetwork(scenario.network().withDefaultPaths(Route.Among.ANY))
          : scenario;
    }
    Network network = scenario.network().withDefaultPaths(paths.get());
    boolean used = network.flows().stream().anyMatch(flow -> flow.route() instanceof Route.Between);
    return used
        ? scenario.withNetwork(network)
        : scenario.withWarning(
            "--paths has no effect, because every flow gives its own path or paths; it applies to"
                + " flows that give only 'from' and 'to'");
  }

  /** Under TCP a flow keeps its path, since its utility depends on that path's round trip. */
  private static boolean routesFreely(Network network, Settings settings) {
    return settings.method().routesFreely()
        && network.defaultPaths() == 1
        && !network.mix().tcp()
        && settings.find(Common.PROTOCOL).isEmpty();
  }

  /** The problem for the solver or the agents. */
  public PosedProblem at(double time) {
    Network network = timeline.at(time);
    if (!network.mix().tcp() && settings.find(Common.PROTOCOL).isEmpty()) {
      boolean idle = settings.find(Common.QUEUE).isPresent();
      return new PosedProblem(
          network,
          null,
          idle ? List.of("--queue has no effect without a TCP protocol") : List.of());
    }
    if (settings.find(Common.ALPHA).isPresent()) {
      return new PosedProblem(
          network, null, List.of("used alpha in place of the utilities that the protocols imply"));
    }
    TcpModel model = new TcpModel(scenario, network, settings.overrides());
    Optional<Network> implied = model.implied();
    if (model.runs(Protocol.BBR)) {
      throw new RefusedException(
          "There is no optimum to find: %s. Use tcp --packets to simulate it, or --alpha 1 to ignore the protocols."
              .formatted(model.conflict().orElseThrow()));
    }
    if (implied.isEmpty()) {
      String note = model.conflict().orElseThrow() + "; used the flows' weights and alphas instead";
      return new PosedProblem(network, null, List.of(note));
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        "used the utilities that the TCP protocols imply, so prices are probabilities of a loss or mark, or seconds of queueing");
    notes.addAll(model.assumptions());
    return new PosedProblem(implied.get(), model, notes);
  }
}
