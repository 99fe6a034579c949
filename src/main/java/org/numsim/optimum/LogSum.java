package org.numsim.optimum;

/**
 * A sum of terms w · log x. Logarithms are the slowest part of a certificate, so consecutive terms
 * with one weight share the logarithm of their product.
 */
final class LogSum {
  /** The product stays between this and its inverse, where it loses no digits. */
  private static final double LARGEST = 1e250;

  private double sum;
  private double weight;
  private double product = 1;

  void add(double termWeight, double x) {
    double next = product * x;
    if (termWeight == weight && x > 0 && next < LARGEST && next > 1 / LARGEST) {
      product = next;
    } else {
      sum = total();
      weight = termWeight;
      product = x;
    }
  }

  double total() {
    return sum + weight * Math.log(product);
  }
}
