package org.numsim.benchmark;

import java.nio.file.Path;

/** A solver that we measure against. Its driver prints its solve time in seconds first. */
enum Peer {
  /** Then prints its objective and status. */
  IPOPT("ipopt_num.c", "gcc and coinor-libipopt-dev"),
  /** Then prints its objective and status. */
  ECOS("ecos_num.R", "r-cran-ecosolver and r-cran-matrix"),
  /** As {@link #ECOS}, for flows with several paths. */
  ECOS_PATHS("ecos_multipath.R", "r-cran-ecosolver and r-cran-matrix"),
  /** Solves the same network at α = 0. Then prints its objective and status. */
  HIGHS("highs_throughput.py", "python3 with SciPy"),
  /** The adaptive method as one obvious loop on one thread. Then prints its rounds. */
  PLAIN_LOOP("", "Java");

  static final Path DRIVERS = Path.of("src", "test", "peers");

  private static final Path IPOPT_PROGRAM = Child.WORK.resolve("ipopt_num");

  private final String driver;
  private final String needs;
  private Boolean ready;

  Peer(String driver, String needs) {
    this.driver = driver;
    this.needs = needs;
  }

  /** Whether it can run here; says so once if not. */
  boolean found() {
    if (ready == null) {
      ready = prepare().status() == 0;
      if (!ready) {
        System.out.println("Peer not found: " + this + " needs " + needs);
      }
    }
    return ready;
  }

  private Child prepare() {
    return switch (this) {
      case IPOPT ->
          Child.run(
              null,
              "gcc",
              "-O2",
              "-DHAVE_STDDEF_H",
              DRIVERS.resolve(driver),
              "-lipopt",
              "-lm",
              "-o",
              IPOPT_PROGRAM);
      case ECOS, ECOS_PATHS ->
          Child.run(null, "Rscript", "-e", "library(Matrix); library(ECOSolveR)");
      case HIGHS -> Child.run(null, "python3", "-c", "import scipy");
      case PLAIN_LOOP -> Child.run(null, Child.JAVA, "-version");
    };
  }

  Child solve(PeerProblem problem) {
    return switch (this) {
      case IPOPT -> Child.run(problem.file(), IPOPT_PROGRAM);
      case ECOS, ECOS_PATHS -> Child.run(null, "Rscript", DRIVERS.resolve(driver), problem.file());
      case HIGHS -> Child.run(problem.file(), "python3", DRIVERS.resolve(driver));
      case PLAIN_LOOP ->
          Child.run(
              problem.file(),
              Child.JAVA,
              "-cp",
              System.getProperty("java.class.path"),
              PlainLoop.class.getName());
    };
  }
}
