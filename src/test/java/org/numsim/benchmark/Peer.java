package org.numsim.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;

/** A solver that we measure against. Its driver prints its solve time in seconds first. */
enum Peer {
  /** Then prints its objective and status. */
  IPOPT("ipopt_num.c", "gcc and coinor-libipopt-dev"),
  /** Then prints its objective and status. */
  ECOS("ecos_num.R", "r-cran-ecosolver and r-cran-matrix"),
  /** As {@link #ECOS}, for flows with several paths. */
  ECOS_PATHS("ecos_multipath.R", "r-cran-ecosolver and r-cran-matrix"),
  /** The adaptive method as one obvious loop on one thread. Then prints its rounds. */
  PLAIN_LOOP("PlainLoop.java", "a JDK");

  private static final Path IPOPT_PROGRAM = Child.WORK.resolve("ipopt_num");

  private final Path driver;
  private final String needs;
  private Boolean ready;

  Peer(String driver, String needs) {
    this.driver = Path.of(System.getProperty("numsim.shared", ""), "peers", driver);
    this.needs = needs;
  }

  /** Whether it can run here; says so once if not. */
  boolean found() {
    if (ready == null) {
      ready = Files.exists(driver) && prepare().status() == 0;
      if (!ready) {
        System.out.println("Peer not found: " + this + " needs " + driver + ", " + needs);
      }
    }
    return ready;
  }

  private Child prepare() {
    return switch (this) {
      case IPOPT ->
          Child.run(
              null, "gcc", "-O2", "-DHAVE_STDDEF_H", driver, "-lipopt", "-lm", "-o", IPOPT_PROGRAM);
      case ECOS, ECOS_PATHS ->
          Child.run(null, "Rscript", "-e", "library(Matrix); library(ECOSolveR)");
      case PLAIN_LOOP -> Child.run(null, Child.JAVA + "c", "-d", Child.WORK, driver);
    };
  }

  Child solve(PeerProblem problem) {
    return switch (this) {
      case IPOPT -> Child.run(problem.file(), IPOPT_PROGRAM);
      case ECOS, ECOS_PATHS -> Child.run(null, "Rscript", driver, problem.file());
      case PLAIN_LOOP -> Child.run(problem.file(), Child.JAVA, "-cp", Child.WORK, "PlainLoop");
    };
  }
}
