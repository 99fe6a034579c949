package org.numsim.simulation;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.agents.Workings;
import org.numsim.method.Quantity;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSearch;
import org.numsim.network.PathSet;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Optimum;
import org.numsim.tcp.TcpModel;

/**
 * One moment of a run. Nobody writes to its arrays, so it can be handed to another thread.
 *
 * @param time the round again, or seconds for the TCP models
 * @param network the network at this moment, with the utilities that the certificate refers to
 * @param rates the last iterate, or the chosen average
 * @param optimum where the run should end up; null when there is no prediction
 * @param tcp the protocols and queues, when they are what implies the utilities or is simulated
 * @param split the rate on each path; null unless some flow has several
 * @param workings what the agents calculated in this round; null unless it was asked for
 */
public record Snapshot(
    long round,
    double time,
    Network network,
    double[] rates,
    double[] prices,
    double[] loads,
    Map<Quantity, double[]> extras,
    Certificate certificate,
    @Nullable Optimum optimum,
    @Nullable TcpModel tcp,
    @Nullable PathRates split,
    @API(status = API.Status.INTERNAL) @Nullable Workings workings) {

  /** An infeasible problem has no split, so each flow's rate is put on its first path. */
  public Snapshot {
    if (split == null && network.multipath()) {
      PathSet paths = network.paths();
      double[] onFirst = new double[paths.size()];
      for (int flow = 0; flow < rates.length; flow++) {
        if (paths.start(flow) < paths.end(flow)) {
          onFirst[paths.start(flow)] = rates[flow];
        }
      }
      split = new PathRates(paths, onFirst);
    }
  }

  /** A snapshot without the agents' workings. */
  public Snapshot(
      long round,
      double time,
      Network network,
      double[] rates,
      double[] prices,
      double[] loads,
      Map<Quantity, double[]> extras,
      Certificate certificate,
      @Nullable Optimum optimum,
      @Nullable TcpModel tcp,
      @Nullable PathRates split) {
    this(
        round, time, network, rates, prices, loads, extras, certificate, optimum, tcp, split, null);
  }

  /** A snapshot of flows that have one path each. */
  public Snapshot(
      long round,
      double time,
      Network network,
      double[] rates,
      double[] prices,
      double[] loads,
      Map<Quantity, double[]> extras,
      Certificate certificate,
      @Nullable Optimum optimum,
      @Nullable TcpModel tcp) {
    this(round, time, network, rates, prices, loads, extras, certificate, optimum, tcp, null);
  }

  /** This moment with no optimum, for a picture that must not give it away. */
  @API(status = API.Status.INTERNAL)
  public Snapshot withoutOptimum() {
    return new Snapshot(
        round, time, network, rates, prices, loads, extras, certificate, null, tcp, split);
  }

  Snapshot withWorkings(@Nullable Workings copied) {
    return new Snapshot(
        round,
        time,
        network,
        rates,
        prices,
        loads,
        extras,
        certificate,
        optimum,
        tcp,
        split,
        copied);
  }

  /** The rate on each path. It works for flows with one path too. */
  public PathRates pathRates() {
    return split != null ? split : new PathRates(network.paths(), rates);
  }

  /** A quantity for every flow or every link, if this run has it. */
  public Optional<double[]> values(Quantity quantity) {
    return switch (quantity) {
      case RATE -> Optional.of(rates);
      case PRICE -> Optional.of(prices);
      case LOAD -> Optional.of(loads);
      case CAPACITY -> Optional.of(physical().capacities());
      case OPTIMAL_RATE -> feasibleOptimum().map(Optimum::rates);
      case OPTIMAL_PRICE -> feasibleOptimum().map(Optimum::prices);
      default -> Optional.ofNullable(extras.get(quantity));
    };
  }

  private Optional<Optimum> feasibleOptimum() {
    return Optional.ofNullable(optimum).filter(found -> found.conflict() == null);
  }

  /**
   * The network with the links' own capacities. In {@link #network()} a link that overflows under
   * TCP has the larger one of the implied problem.
   */
  public Network physical() {
    return tcp == null ? network : tcp.network();
  }

  /** Each flow's path price, or that of its cheapest path. It is worked out on each call. */
  public double[] pathPrices() {
    return network.multipath()
        ? PathSearch.cheapest(network, prices)
        : network.routes().sumOverPaths(prices);
  }
}
