package org.numsim.formula;

import java.util.Arrays;
import java.util.BitSet;
import org.numsim.formula.Expressions.ExpressionNode;

/** The nodes that some results need, in an order in which they can be computed. Immutable. */
final class Evaluator {
  private final Operation[] operations;
  private final int[] lefts;
  private final int[] rights;

  /** The variables, then the constants, then room for the result of each operation. */
  private final double[] initial;

  private final int[] results;

  Evaluator(Expressions expressions, int variables, int... roots) {
    BitSet needed = new BitSet();
    Arrays.stream(roots).forEach(needed::set);
    for (int at = needed.length() - 1; at >= 0; at = needed.previousSetBit(at - 1)) {
      if (isOperation(expressions.node(at))) {
        needed.set(expressions.node(at).left());
        needed.set(expressions.node(at).right());
      }
    }
    int[] computed = needed.stream().filter(at -> isOperation(expressions.node(at))).toArray();
    int[] constants = needed.stream().filter(expressions::isConstant).toArray();
    int[] places = new int[needed.length()];
    needed.stream().forEach(at -> places[at] = expressions.node(at).left());
    initial = new double[variables + constants.length + computed.length];
    for (int k = 0; k < constants.length; k++) {
      places[constants[k]] = variables + k;
      initial[variables + k] = expressions.node(constants[k]).constant();
    }
    for (int k = 0; k < computed.length; k++) {
      places[computed[k]] = variables + constants.length + k;
    }
    operations =
        Arrays.stream(computed)
            .mapToObj(at -> expressions.node(at).operation())
            .toArray(Operation[]::new);
    lefts = Arrays.stream(computed).map(at -> places[expressions.node(at).left()]).toArray();
    rights = Arrays.stream(computed).map(at -> places[expressions.node(at).right()]).toArray();
    results = Arrays.stream(roots).map(root -> places[root]).toArray();
  }

  private static boolean isOperation(ExpressionNode node) {
    return node.operation() != Operation.CONSTANT && node.operation() != Operation.VARIABLE;
  }

  /** Every intermediate value; {@link #result} picks from them. */
  double[] at(double[] variables) {
    double[] values = initial.clone();
    System.arraycopy(variables, 0, values, 0, variables.length);
    return computed(values);
  }

  /** The same for a formula of one variable. */
  double[] at(double x) {
    double[] values = initial.clone();
    values[0] = x;
    return computed(values);
  }

  private double[] computed(double[] values) {
    int first = values.length - operations.length;
    for (int k = 0; k < operations.length; k++) {
      values[first + k] = operations[k].apply(values[lefts[k]], values[rights[k]]);
    }
    return values;
  }

  double result(double[] values, int root) {
    return values[results[root]];
  }

  /** For each result, an interval that holds its values while the variable is in {@code x}. */
  Interval[] over(Interval x) {
    Interval[] values = new Interval[initial.length];
    int first = values.length - operations.length;
    values[0] = x;
    for (int k = 1; k < first; k++) {
      values[k] = new Interval(initial[k], initial[k]);
    }
    for (int k = 0; k < operations.length; k++) {
      values[first + k] = Interval.apply(operations[k], values[lefts[k]], values[rights[k]]);
    }
    return Arrays.stream(results).mapToObj(place -> values[place]).toArray(Interval[]::new);
  }

  /** How many operations one evaluation takes. */
  int size() {
    return operations.length;
  }
}
