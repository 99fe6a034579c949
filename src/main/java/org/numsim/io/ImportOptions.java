package org.numsim.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numsim.io.build.ImportedFlows;
import org.numsim.io.build.PairFlows;
import org.numsim.io.load.FormatCatalogue;
import org.numsim.network.RefusedException;

/**
 * How to fill in what a file does not state. Start from {@link #DEFAULTS}.
 *
 * @param flows {@code all-pairs} or {@code random:N} in place of the file's flows; {@code
 *     all-routes} for its own demands with every route that it lists; or null
 * @param links what an undirected edge becomes
 * @param capacityAttribute the edge attribute that holds capacities, or null for the usual names
 * @param defaultCapacity for edges that have none, such as {@code 10G}, or null for the median
 * @param demandAs what a demand's value means
 * @param demands a demand file or traffic matrix in place of the file's flows, or null
 * @param seed for sampled flows, or null for the one in the scenario's settings, else 1
 * @param format the name of the format to read a file in, or null to detect it. Two names with a
 *     comma between them give the formats of the topology and of the demand file
 * @param costAttribute the edge attribute that holds routing costs, or null for the usual names
 * @param matrix which of a series of traffic matrices to take, counted from 1, or null
 * @param sheet the name of the workbook's sheet to read, or null
 */
public record ImportOptions(
    @Nullable String flows,
    Links links,
    @Nullable String capacityAttribute,
    @Nullable String defaultCapacity,
    DemandAs demandAs,
    @Nullable Path demands,
    @Nullable Long seed,
    @Nullable String format,
    @Nullable String costAttribute,
    @Nullable Integer matrix,
    @Nullable String sheet) {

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
      if (!PairFlows.namesPairs(flows) && !flows.equals(ImportedFlows.ALL_ROUTES)) {
        throw new RefusedException(
            "--flows must be all-pairs or random:N with N at least 1, or all-routes, not '"
                + flows
                + "'.");
      }
    }
    if (defaultCapacity != null) {
      Rate.ofOption("--default-capacity", defaultCapacity);
    }
    if (format != null) {
      format = format.replace(" ", "").toLowerCase(Locale.ROOT);
      FormatCatalogue.requireKnown(format);
    }
    if (matrix != null && matrix < 1) {
      throw new RefusedException("--matrix counts from 1, so it cannot be " + matrix + ".");
    }
  }

  /** Options that name no format, cost attribute, matrix or sheet. */
  public ImportOptions(
      @Nullable String flows,
      Links links,
      @Nullable String capacityAttribute,
      @Nullable String defaultCapacity,
      DemandAs demandAs,
      @Nullable Path demands,
      @Nullable Long seed) {
    this(
        flows,
        links,
        capacityAttribute,
        defaultCapacity,
        demandAs,
        demands,
        seed,
        null,
        null,
        null,
        null);
  }

  /** These options with {@code all-pairs}, {@code random:N} or, for null, the file's own flows. */
  public ImportOptions withFlows(@Nullable String changed) {
    return with(copy -> copy.flows = changed);
  }

  /** These options with another rule for undirected edges. */
  public ImportOptions withLinks(Links changed) {
    return with(copy -> copy.links = changed);
  }

  /** These options with capacities taken from another attribute. */
  public ImportOptions withCapacityAttribute(@Nullable String changed) {
    return with(copy -> copy.capacityAttribute = changed);
  }

  /** These options with another capacity for edges that have none. */
  public ImportOptions withDefaultCapacity(@Nullable String changed) {
    return with(copy -> copy.defaultCapacity = changed);
  }

  /** These options with another meaning for demand values. */
  public ImportOptions withDemandAs(DemandAs changed) {
    return with(copy -> copy.demandAs = changed);
  }

  /** These options with another demand file. */
  public ImportOptions withDemands(@Nullable Path changed) {
    return with(copy -> copy.demands = changed);
  }

  /** These options with another seed. */
  public ImportOptions withSeed(long changed) {
    return with(copy -> copy.seed = changed);
  }

  /** These options with another format. */
  public ImportOptions withFormat(@Nullable String changed) {
    return with(copy -> copy.format = changed);
  }

  /** These options with routing costs taken from another attribute. */
  public ImportOptions withCostAttribute(@Nullable String changed) {
    return with(copy -> copy.costAttribute = changed);
  }

  /** These options with another matrix of a series. */
  public ImportOptions withMatrix(@Nullable Integer changed) {
    return with(copy -> copy.matrix = changed);
  }

  /** These options with another sheet of a workbook. */
  public ImportOptions withSheet(@Nullable String changed) {
    return with(copy -> copy.sheet = changed);
  }

  private ImportOptions with(Consumer<OptionValues> change) {
    OptionValues copy = new OptionValues();
    change.accept(copy);
    return new ImportOptions(
        copy.flows,
        copy.links,
        copy.capacityAttribute,
        copy.defaultCapacity,
        copy.demandAs,
        copy.demands,
        copy.seed,
        copy.format,
        copy.costAttribute,
        copy.matrix,
        copy.sheet);
  }

  /** A copy of these options that can be changed. */
  private final class OptionValues {
    @Nullable String flows = flows();
    Links links = links();
    @Nullable String capacityAttribute = capacityAttribute();
    @Nullable String defaultCapacity = defaultCapacity();
    DemandAs demandAs = demandAs();
    @Nullable Path demands = demands();
    @Nullable Long seed = seed();
    @Nullable String format = format();
    @Nullable String costAttribute = costAttribute();
    @Nullable Integer matrix = matrix();
    @Nullable String sheet = sheet();
  }
}
