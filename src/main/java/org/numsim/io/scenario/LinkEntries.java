package org.numsim.io.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.build.UniqueIds;
import org.numsim.io.scenario.EntryFields.EntryKind;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Figures;
import org.numsim.network.Flow;
import org.numsim.network.LawParameter;
import org.numsim.network.Link;
import org.numsim.network.Queueing;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.RandomCapacity;

/** Collects the entries under a scenario's {@code links}. */
@API(status = API.Status.INTERNAL)
public final class LinkEntries {
  public static final EntryKind KIND =
      new EntryKind(
          "link",
          "{id: L1, from: A, to: B, capacity: 10}",
          "id from to capacity delay cost duplex shared queue buffer");

  private final ReadContext context;
  private final boolean allDuplex;
  private final List<Link> links = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, String> ends = new HashMap<>();
  private final UniqueIds unnamed = new UniqueIds();

  public LinkEntries(ReadContext context, boolean allDuplex) {
    this.context = context;
    this.allDuplex = allDuplex;
  }

  public void add(InputFile input, Element entry) {
    EntryFields fields = new EntryFields(input, entry, KIND);
    Link link;
    try {
      link = link(fields);
    } catch (IllegalArgumentException e) {
      throw input.error(entry.line(), e);
    }
    add(link, fields);
    String from = link.from();
    String to = link.to();
    if (from == null || to == null || link.shared()) {
      if (fields.flag("duplex", false)) {
        String why = link.shared() ? "is shared by both directions" : "has no 'from' and 'to'";
        throw fields.error("link '" + link.id() + "' " + why + ", so it cannot be duplex.");
      }
    } else if (fields.flag("duplex", allDuplex)) {
      Link back = link.reversed();
      add(fields.has("id") ? back : renamed(back, unnamed.unique(Flow.pairId(to, from))), fields);
    }
  }

  /**
   * Sharing one string for each node's id saves memory, and makes checking millions of paths
   * quicker.
   */
  private @Nullable String end(EntryFields fields, String key) {
    String id = fields.text(key);
    return id == null ? null : ends.computeIfAbsent(id, first -> first);
  }

  private Link link(EntryFields fields) {
    String from = end(fields, "from");
    String to = end(fields, "to");
    String id = fields.text("id");
    if (id == null) {
      id =
          unnamed.unique(
              from == null || to == null ? "L" + (links.size() + 1) : Flow.pairId(from, to));
    }
    RandomCapacity random = RandomCapacityEntry.read(fields, id, context);
    double capacity = random != null ? random.mean() : fields.rate("capacity", context, Double.NaN);
    if (Double.isNaN(capacity)) {
      throw fields.error("link '" + id + "' has no capacity. Give it one, as in 'capacity: 10'.");
    }
    if (from != null && from.equals(to)) {
      throw fields.error("link '" + id + "' starts and ends at '" + from + "'. Change one end.");
    }
    LawEntry<Discipline> queue = LawEntry.read(fields, "queue", Discipline.class, LawParameter::of);
    double buffer = fields.number("buffer", Numbers::packets, Double.NaN);
    return new Link(
        id,
        from,
        to,
        capacity,
        fields.number("delay", Numbers::seconds, Double.NaN),
        fields.number("cost", Numbers::plain, 1),
        fields.flag("shared", false),
        queue.kind() == null && Double.isNaN(buffer)
            ? Queueing.UNSTATED
            : new Queueing(queue.kind(), buffer, queue.parameters()),
        random);
  }

  /** Whether {@code duplex: true} on the first link would create exactly the second. */
  public static boolean isReverse(Link link, Link other) {
    String from = link.from();
    String to = link.to();
    if (from == null || to == null || link.shared()) {
      return false;
    }
    boolean nameless = link.id().equals(Flow.pairId(from, to));
    return other.equals(
        nameless ? renamed(link.reversed(), Flow.pairId(to, from)) : link.reversed());
  }

  private static Link renamed(Link link, String id) {
    return new Link(
        id,
        link.from(),
        link.to(),
        link.capacity(),
        link.delay(),
        link.cost(),
        link.shared(),
        link.queueing(),
        link.random());
  }

  private void add(Link link, EntryFields fields) {
    if (!taken.add(link.id())) {
      String advice =
          link.id().endsWith("'") ? "A duplex link's reverse takes that id." : "Rename one.";
      throw fields.error("two links have the id '" + link.id() + "'. " + advice);
    }
    if (links.size() == InputLimits.LINKS) {
      throw fields.error(InputLimits.over(InputLimits.LINKS, "link"));
    }
    links.add(link);
  }

  /** Returns the links, and warns of those that have capacity 0 at the start. */
  public List<Link> finish() {
    List<Link> failed = links.stream().filter(link -> link.capacity() == 0).toList();
    if (!failed.isEmpty()) {
      context.warn(
          "capacity 0 on %s (first '%s'): took that as failed from the start"
              .formatted(Figures.count(failed.size(), "link"), failed.get(0).id()));
    }
    return links;
  }
}
