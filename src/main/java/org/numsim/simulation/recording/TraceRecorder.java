package org.numsim.simulation.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.dual.Bound;
import org.numsim.method.Common;
import org.numsim.method.Quantity;
import org.numsim.network.Network;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.SampleDetails;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Bounded;
import org.numsim.simulation.Trace.Sample;
import org.numsim.simulation.segment.RunSegment;

/** Keeps a run's history in bounded memory. */
@API(status = API.Status.INTERNAL)
public final class TraceRecorder {
  /** The samples are thinned whenever they pass this many for a linear time axis. */
  private static final int LINEAR_SAMPLES = 1024;

  private static final int MOST_PINNED = 512;

  private final List<Sample> samples = new ArrayList<>();
  private final Set<Long> pinned = new LinkedHashSet<>();
  private final Set<Trace.Bound> bounds = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final FollowedSubjects flows = new FollowedSubjects();
  private final FollowedSubjects links = new FollowedSubjects();
  private List<Bound> guarantees = List.of();
  private @Nullable DetailRecorder details;
  private long guaranteedSince;
  private long reached;
  private int level;

  /** Chooses the flows and links to follow, by their optimal rates and prices. */
  public TraceRecorder(Snapshot first) {
    for (int flow :
        SubjectSelection.flows(first.values(Quantity.OPTIMAL_RATE).orElse(first.rates()))) {
      followFlow(first.network(), flow);
    }
    for (int link :
        SubjectSelection.links(first.values(Quantity.OPTIMAL_PRICE).orElse(first.loads()))) {
      followLink(first.network(), link);
    }
  }

  public void followFlow(Network network, int flow) {
    flows.add(flow, network::flowId, network::flowLabel).ifPresent(slot -> forget(true, slot));
  }

  public void followLink(Network network, int link) {
    links
        .add(link, l -> network.links().get(l).id(), network.topology()::linkLabel)
        .ifPresent(slot -> forget(false, slot));
  }

  /** Blanks the history in a slot that has passed to another subject. */
  private void forget(boolean ofFlows, int slot) {
    samples.replaceAll(sample -> sample.blanked(ofFlows, slot));
  }

  /** Goes on following the same flows after some were added or removed, and a few new ones. */
  public void renumberFlows(int[] newNumbers, Network network) {
    flows.renumber(flow -> newNumbers[flow]);
    BitSet added = new BitSet();
    added.set(0, network.flowCount());
    Arrays.stream(newNumbers).filter(flow -> flow >= 0).forEach(added::clear);
    added.stream().limit(SubjectSelection.FEW).forEach(flow -> followFlow(network, flow));
  }

  /**
   * Goes on with a segment that has just begun. It records the theorems that cover the segment, if
   * its settings ask for them.
   */
  public void guarantee(RunSegment segment) {
    details = new DetailRecorder(segment);
    guarantees = List.of();
    guaranteedSince = segment.snapshot().round();
    reached = guaranteedSince;
    Optimum optimum = segment.snapshot().optimum();
    boolean asked =
        segment.settings().find(Common.BOUNDS).orElse(false)
            && !segment.settings().method().inSeconds();
    if (asked && segment.snapshot().values(Quantity.DRAWN_CAPACITY).isPresent()) {
      warnings.add("no bounds are recorded, since the theorems assume constant capacities");
    } else if (asked && optimum != null && !segment.broken()) {
      guarantees = segment.dynamics().guarantees(optimum);
      String when = segment.began() == 0 ? "" : "after a change, ";
      segment.dynamics().missingGuarantees(optimum).stream()
          .filter(warning -> !warnings.contains(warning))
          .forEach(warning -> warnings.add(when + warning));
    }
    guarantees.forEach(theorem -> bounds.add(new Trace.Bound(theorem.theorem(), theorem.error())));
  }

  /** Why bounds that were asked for are not recorded. */
  public Set<String> warnings() {
    Set<String> all = new LinkedHashSet<>(warnings);
    LateBounds.warning(guarantees, guaranteedSince, reached).ifPresent(all::add);
    return all;
  }

  /** Forgets the warnings, which are about settings that an edit has replaced. */
  public void clearWarnings() {
    warnings.clear();
  }

  /** Records a past moment, if the thinning keeps it. */
  public void record(Snapshot past) {
    reached = past.round() + 1;
    if (past.round() >> level >= LINEAR_SAMPLES) {
      level++;
      samples.removeIf(sample -> !kept(sample.round()));
    }
    boolean repeat = !samples.isEmpty() && samples.get(samples.size() - 1).round() == past.round();
    if (!repeat && kept(past.round())) {
      samples.add(sample(past));
    }
    if (details != null && kept(reached)) {
      details.readQueues();
    } else if (details != null) {
      details.skipQueues();
    }
  }

  /**
   * Keeps a round even if the thinning would drop it, so that the latest changes show as sharp
   * edges.
   */
  public void pin(long round) {
    pinned.add(round);
    if (pinned.size() > MOST_PINNED) {
      long oldest = pinned.iterator().next();
      pinned.remove(oldest);
      samples.removeIf(sample -> sample.round() == oldest && !kept(oldest));
    }
  }

  private boolean kept(long round) {
    return Thinning.keeps(round, level) || pinned.contains(round);
  }

  /** The history up to and including the present. */
  public Trace trace(Snapshot now, List<Epoch> epochs, boolean inSeconds) {
    if (details != null) {
      details.readQueues();
    }
    List<Sample> all = new ArrayList<>(samples);
    all.add(sample(now));
    return new Trace(
        List.copyOf(all),
        flows.subjects(),
        links.subjects(),
        List.copyOf(bounds),
        epochs,
        inSeconds);
  }

  private Sample sample(Snapshot moment) {
    Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
    for (Quantity quantity : Quantity.values()) {
      FollowedSubjects subjects = quantity.ofFlows() ? flows : links;
      moment.values(quantity).ifPresent(all -> values.put(quantity, subjects.pick(all)));
    }
    Map<Trace.Bound, Bounded> bounded = new HashMap<>();

    for (Bound theorem : guarantees) {
      bounded.put(
          new Trace.Bound(theorem.theorem(), theorem.error()),
          new Bounded(
              theorem.measure().applyAsDouble(moment.rates(), moment.prices()),
              theorem.at(moment.round() - guaranteedSince, moment.prices())));
    }
    Certificate proof = moment.certificate();
    return new Sample(
        moment.round(),
        moment.time(),
        proof.utility(),
        proof.gap(),
        proof.residual(),
        values,
        Map.copyOf(bounded),
        details == null ? SampleDetails.NONE : details.measure(moment, flows.prominent()));
  }
}
