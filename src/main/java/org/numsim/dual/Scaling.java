package org.numsim.dual;

/**
 * How a {@link BregmanFlow} speeds up with time. Both kinds meet the ideal scaling condition β′ ≤
 * e^α with equality, at all times.
 */
public sealed interface Scaling {
  /** e^α at time t: how fast the prices follow the mirror point P(w). */
  double pace(double time);

  /** e^β at time t; the dual gap falls at least as fast as its inverse. */
  double gain(double time);

  /** e^α = p / t and e^β = t^p, which gives a dual gap of O(1 / t^p). */
  record Polynomial(double order) implements Scaling {
    /** Rejects an order that is not above 0. */
    public Polynomial {
      ParameterChecks.positive("the order", order);
    }

    @Override
    public double pace(double time) {
      return order / time;
    }

    @Override
    public double gain(double time) {
      return Math.pow(time, order);
    }
  }

  /** e^α = c and β = ct, which gives a dual gap of O(e^(−ct)). */
  record Exponential(double rate) implements Scaling {
    /** Rejects a rate that is not above 0. */
    public Exponential {
      ParameterChecks.positive("the rate", rate);
    }

    @Override
    public double pace(double time) {
      return rate;
    }

    @Override
    public double gain(double time) {
      return Math.exp(rate * time);
    }
  }
}
