package org.numsim.formula;

/** What a node of a formula computes from its one or two operands. */
enum Operation {
  CONSTANT,
  VARIABLE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  LOG,
  EXP,
  SQRT,
  ATAN,
  ABS,
  MIN,
  MAX,
  /** Only in derivatives: 1 if the operand is 0 or more, and else 0. */
  STEP,
  /** Only in derivatives: the derivative of a step, which is 0 wherever it exists. */
  IMPULSE;

  /** A product with a factor of 0 is 0, so that x · log(x) has a value at 0. */
  double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY ->
          (a == 0 && Double.isInfinite(b)) || (b == 0 && Double.isInfinite(a)) ? 0 : a * b;
      case DIVIDE -> a / b;
      case POWER -> b == 2 ? a * a : Math.pow(a, b);
      case LOG -> Math.log(a);
      case EXP -> Math.exp(a);
      case SQRT -> Math.sqrt(a);
      case ATAN -> Math.atan(a);
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case STEP -> a >= 0 ? 1 : 0;
      case IMPULSE -> 0;
      case CONSTANT, VARIABLE -> throw new IllegalStateException(this + " has no operands");
    };
  }
}
