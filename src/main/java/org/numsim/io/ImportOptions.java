package org.numsim.io;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numsim.io.build.PairFlows;
import org.numsim.network.RefusedException;

/**
 * How to fill in what a file does not state. Start from {@link #DEFAULTS}.
 *
 * @param flows {@code all-pairs} or {@code random:N} in place of the file's flows, or null
 * @param links what an undirected edge becomes
 * @param capacityAttribute the edge attribute that holds capacities, or null for the usual names
 * @param defaultCapacity for edges that have none, such as {@code 10G}, or null for the median
 * @param demandAs what a demand's value means
 * @param demands a demand file or traffic matrix in place of the file's flows, or null
 * @param seed for sampled flows, or null for the one in the scenario's settings, else 1
 */
public record ImportOptions(
    @Nullable String flows,
    Links links,
    @Nullable String capacityAttribute,
    @Nullable String defaultCapacity,
    DemandAs demandAs,
    @Nullable Path demands,
    @Nullable Long seed) {

  /** Takes each file as it is. */
  public static final ImportOptions DEFAULTS =
      new ImportOptions(null, Links.DUPLEX, null, null, DemandAs.WEIGHT, null, null);

  /** What an undirected edge becomes. */
  public enum Links {
    /** Two links, each with the full capacity. */
    DUPLEX,
    /** One link that both directions share. */
    SHARED,
    /** One link, in the direction in which the edge is written. */
    DIRECTED
  }

  /** What a demand's value means. */
  public enum DemandAs {
    /** The flow's weight. */
    WEIGHT,
    /** The flow's greatest rate. */
    CAP,
    /** Nothing: every flow has weight 1. */
    IGNORE
  }

  /** Throws a {@link RefusedException} for a value that no file could use. */
  public ImportOptions {
    if (flows != null) {
      flows = flows.strip().toLowerCase(Locale.ROOT);
      if (!PairFlows.namesPairs(flows)) {
        throw new RefusedException(
            "--flows must be all-pairs or random:N with N at least 1, not '" + flows + "'.");
      }
    }
    if (defaultCapacity != null) {
      Rate.ofOption("--default-capacity", defaultCapacity);
    }
  }

  /** These options with {@code all-pairs}, {@code random:N} or, for null, the file's own flows. */
  public ImportOptions withFlows(@Nullable String changed) {
    return new ImportOptions(
        changed, links, capacityAttribute, defaultCapacity, demandAs, demands, seed);
  }

  /** These options with another rule for undirected edges. */
  public ImportOptions withLinks(Links changed) {
    return new ImportOptions(
        flows, changed, capacityAttribute, defaultCapacity, demandAs, demands, seed);
  }

  /** These options with capacities taken from another attribute. */
  public ImportOptions withCapacityAttribute(@Nullable String changed) {
    return new ImportOptions(flows, links, changed, defaultCapacity, demandAs, demands, seed);
  }

  /** These options with another capacity for edges that have none. */
  public ImportOptions withDefaultCapacity(@Nullable String changed) {
    return new ImportOptions(flows, links, capacityAttribute, changed, demandAs, demands, seed);
  }

  /** These options with another meaning for demand values. */
  public ImportOptions withDemandAs(DemandAs changed) {
    return new ImportOptions(
        flows, links, capacityAttribute, defaultCapacity, changed, demands, seed);
  }

  /** These options with another demand file. */
  public ImportOptions withDemands(@Nullable Path changed) {
    return new ImportOptions(
        flows, links, capacityAttribute, defaultCapacity, demandAs, changed, seed);
  }

  /** These options with another seed. */
  public ImportOptions withSeed(long changed) {
    return new ImportOptions(
        flows, links, capacityAttribute, defaultCapacity, demandAs, demands, changed);
  }
}
