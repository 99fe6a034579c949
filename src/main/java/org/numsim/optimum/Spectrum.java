package org.numsim.optimum;

import java.util.Arrays;
import org.numsim.network.Network;
import org.numsim.network.Routes;
import org.numsim.network.Subproblem;

/** The largest curvature of the dual function, on which safe and stable steps depend. */
public final class Spectrum {
  private static final int MAX_ITERATIONS = 300;
  private static final double PRECISION = 1e-13;

  private Spectrum() {}

  /** σ_max(A)², the squared Lipschitz constant β² of the capacity constraints. */
  public static double squaredNorm(Network network) {
    double[] flows = new double[network.flowCount()];
    double[] links = new double[network.linkCount()];
    Arrays.fill(flows, 1);
    Arrays.fill(links, 1);
    return largest(network.routes(), flows, links);
  }

  /**
   * The largest eigenvalue of the dual's Hessian at the optimum, among the links that have a price,
   * once each link's row is multiplied by its {@code linkSteps}. A constant step is locally stable
   * below 2 over this.
   */
  public static double atOptimum(Network network, Optimum optimum, double[] linkSteps) {
    double[] ceilings = network.ceilings();
    double[] slopes = new double[network.flowCount()];
    double[] pathPrices = network.routes().sumOverPaths(optimum.prices());
    for (int flow = 0; flow < slopes.length; flow++) {
      Subproblem own = network.subproblem(flow, ceilings[flow]);
      slopes[flow] = own.slope(own.rate(pathPrices[flow]));
    }
    double[] priced = new double[linkSteps.length];
    Arrays.setAll(priced, link -> optimum.prices()[link] > 0 ? linkSteps[link] : 0);
    return largest(network.routes(), slopes, priced);
  }

  /**
   * The largest eigenvalue of diag(links) · A · diag(flows) · Aᵀ by power iteration. It returns the
   * Collatz–Wielandt bound, which is never too small, so a step made from it is safe however early
   * the iteration stops.
   */
  private static double largest(Routes routes, double[] flows, double[] links) {
    double[] vector = links.clone();
    double bound = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[] image = routes.throughFlows(vector, flows);
      double most = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int link = 0; link < image.length; link++) {
        image[link] *= links[link];
        if (vector[link] > Double.MIN_NORMAL && image[link] > 0) {
          most = Math.max(most, image[link] / vector[link]);
          least = Math.min(least, image[link] / vector[link]);
        }
      }
      bound = Math.min(bound, most);
      if (most - least <= PRECISION * most) {
        break;
      }
      double shrink = most;
      Arrays.setAll(vector, link -> image[link] / shrink);
    }
    return bound;
  }
}
