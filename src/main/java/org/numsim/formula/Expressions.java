package org.numsim.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds and differentiates expressions. Each node has a number, its operands have lower numbers,
 * and equal nodes are shared, so a derivative is only a few times as large as its formula.
 */
final class Expressions {
  /**
   * One node of the tree.
   *
   * @param left the first operand, or the number of a variable
   * @param right the second operand; the same as the first if there is only one
   */
  record ExpressionNode(Operation operation, int left, int right, double constant) {}

  private final List<ExpressionNode> nodes = new ArrayList<>();
  private final Map<ExpressionNode, Integer> numbers = new HashMap<>();
  private final Map<Integer, Integer> derivatives = new HashMap<>();

  ExpressionNode node(int number) {
    return nodes.get(number);
  }

  int constant(double value) {
    return shared(new ExpressionNode(Operation.CONSTANT, 0, 0, value));
  }

  int variable(int number) {
    return shared(new ExpressionNode(Operation.VARIABLE, number, 0, 0));
  }

  int of(Operation operation, int operand) {
    return of(operation, operand, operand);
  }

  /** A node, or something simpler with the same value. */
  int of(Operation operation, int left, int right) {
    if (isConstant(left) && isConstant(right)) {
      return constant(operation.apply(node(left).constant(), node(right).constant()));
    }
    boolean sum = operation == Operation.ADD;
    boolean product = operation == Operation.MULTIPLY;
    boolean scaling = product || operation == Operation.DIVIDE || operation == Operation.POWER;
    if ((is(right, 0) && (sum || operation == Operation.SUBTRACT)) || (is(right, 1) && scaling)) {
      return left;
    }
    if ((is(left, 0) && sum) || (is(left, 1) && product)) {
      return right;
    }
    return shared(new ExpressionNode(operation, left, right, 0));
  }

  boolean isConstant(int number) {
    return node(number).operation() == Operation.CONSTANT;
  }

  private boolean is(int number, double value) {
    return isConstant(number) && node(number).constant() == value;
  }

  private int shared(ExpressionNode node) {
    return numbers.computeIfAbsent(
        node,
        added -> {
          nodes.add(added);
          return nodes.size() - 1;
        });
  }

  /**
   * The derivative with respect to the only variable. Earlier nodes go first, so nothing recurses.
   */
  int derivative(int root) {
    for (int number = 0; number <= root; number++) {
      if (!derivatives.containsKey(number)) {
        derivatives.put(number, differentiate(number));
      }
    }
    return known(root);
  }

  private int known(int number) {
    return derivatives.getOrDefault(number, 0);
  }

  private int differentiate(int self) {
    ExpressionNode node = node(self);
    if (node.operation() == Operation.CONSTANT || node.operation() == Operation.VARIABLE) {
      return constant(node.operation() == Operation.VARIABLE ? 1 : 0);
    }
    int f = node.left();
    int g = node.right();
    int df = known(f);
    int dg = known(g);
    return switch (node.operation()) {
      case ADD, SUBTRACT -> of(node.operation(), df, dg);
      case MULTIPLY -> plus(times(df, g), times(f, dg));
      case DIVIDE -> quotient(self, f, g);
      case POWER ->
          isConstant(g)
              ? times(times(g, of(Operation.POWER, f, minus(g, constant(1)))), df)
              : times(self, plus(times(dg, of(Operation.LOG, f)), over(times(g, df), f)));
      case LOG -> over(df, f);
      case EXP -> times(self, df);
      case SQRT -> over(df, times(constant(2), self));
      case ATAN -> over(df, plus(constant(1), of(Operation.POWER, f, constant(2))));
      case ABS -> times(minus(times(constant(2), of(Operation.STEP, f)), constant(1)), df);
      case MIN -> plus(dg, times(of(Operation.STEP, minus(g, f)), minus(df, dg)));
      case MAX -> plus(dg, times(of(Operation.STEP, minus(f, g)), minus(df, dg)));
      case STEP -> times(of(Operation.IMPULSE, f), df);
      case IMPULSE, CONSTANT, VARIABLE -> constant(0);
    };
  }

  /** In f / (c + f), the usual rule would subtract two nearly equal numbers when f is large. */
  private int quotient(int self, int f, int g) {
    ExpressionNode below = node(g);
    int other = below.left() == f ? below.right() : below.left();
    boolean saturating =
        below.operation() == Operation.ADD
            && (below.left() == f || below.right() == f)
            && isConstant(other);
    return saturating
        ? ofConstantOver(over(constant(-node(other).constant()), g), g)
        : over(minus(known(f), times(self, known(g))), g);
  }

  /** The derivative of a constant over g. */
  private int ofConstantOver(int quotient, int g) {
    return over(times(constant(-1), times(quotient, known(g))), g);
  }

  private int plus(int a, int b) {
    return of(Operation.ADD, a, b);
  }

  private int minus(int a, int b) {
    return of(Operation.SUBTRACT, a, b);
  }

  private int times(int a, int b) {
    return is(a, 0) || is(b, 0) ? constant(0) : of(Operation.MULTIPLY, a, b);
  }

  private int over(int a, int b) {
    return is(a, 0) ? a : of(Operation.DIVIDE, a, b);
  }
}
