package org.numsim.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.numsim.dual.Iteration;
import org.numsim.dual.Point;
import org.numsim.optimum.OpeningPrices;
import org.numsim.optimum.Optimum;

/**
 * A method of the general library at work on a network, with no agents.
 *
 * @param whenExhausted why it can get no closer, once that is so
 * @param whenSlow why it may be slow before that
 * @param worthTrying other values of its settings that may help
 */
record CentralRun(
    NetworkProgram program,
    Iteration iteration,
    Average average,
    Map<String, Double> parameters,
    String whenExhausted,
    String whenSlow,
    List<Map.Entry<String, Double>> worthTrying)
    implements Dynamics {

  /** The prices carried over, or else the opening ones, in the program's terms. */
  static double[] firstPrices(Setup setup, NetworkProgram program) {
    return program.prices(setup.pricesOr(() -> OpeningPrices.of(setup.network())));
  }

  @Override
  public void step() {
    iteration.step();
  }

  @Override
  public State state() {
    Point point = iteration.point();
    return new State(point.x(), program.linkPrices(point.prices()));
  }

  @Override
  public Term term(State state) {
    return new Term(state.rates(), iteration.weight());
  }

  @Override
  public long evaluations(long steps) {
    return iteration.evaluations();
  }

  @Override
  public boolean exhausted() {
    return iteration.exhausted();
  }

  @Override
  public Optional<String> diagnosis(Optimum optimum) {
    return Optional.of(exhausted() ? whenExhausted : whenSlow).filter(cause -> !cause.isEmpty());
  }

  @Override
  public Diagnosis diagnose(Optimum optimum, boolean swinging) {
    return new Diagnosis(diagnosis(optimum).orElse(""), worthTrying);
  }
}
