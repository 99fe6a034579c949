package org.numsim.method.central;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.numsim.dual.Iteration;
import org.numsim.dual.Point;
import org.numsim.method.Average;
import org.numsim.method.Dynamics;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.NetworkProgram;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.optimum.OpeningPrices;
import org.numsim.optimum.Optimum;

/**
 * Runs a method of the {@code dual} package on a network, with no agents.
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

  /** The prices carried over, or else the initial ones, in the program's terms. */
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
  public MethodDiagnosis diagnose(Optimum optimum, boolean swinging) {
    return new MethodDiagnosis(diagnosis(optimum).orElse(""), worthTrying);
  }
}
