package org.numsim.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A network with all that a file says about it.
 *
 * @param network every flow and the capacities as declared; {@link Timeline} gives it at a time
 * @param mbps whether rates are in Mbps; if not they are bare numbers
 * @param packetBytes the size of a packet, for the TCP models
 * @param settings how to run it, as option names without dashes and their values as text
 * @param warnings what was assumed in reading it
 */
public record Scenario(
    String name,
    String description,
    Network network,
    List<Event> events,
    boolean mbps,
    double packetBytes,
    Map<String, String> settings,
    @Nullable Lesson lesson,
    List<String> warnings) {

  /** The packet size when none is stated: an Ethernet payload. */
  public static final double DEFAULT_PACKET_BYTES = 1500;

  /** Copies the collections, and rejects events on unknown links. */
  public Scenario {
    events = List.copyOf(events);
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    warnings = List.copyOf(warnings);
    for (Event event : events) {
      if (network.topology().linkNumber(event.link()) < 0) {
        throw new IllegalArgumentException(
            "an event names link '" + event.link() + "', which does not exist.");
      }
    }
  }

  /** A scenario in bare numbers in which no capacity changes. */
  public Scenario(String name, Network network) {
    this(name, "", network, List.of(), false, DEFAULT_PACKET_BYTES, Map.of(), null, List.of());
  }

  /** The unit of rates and capacities, or null for bare numbers. */
  public @Nullable String unit() {
    return mbps ? "Mbps" : null;
  }

  /** This scenario on another network. */
  public Scenario withNetwork(Network changed) {
    return new Scenario(
        name, description, changed, events, mbps, packetBytes, settings, lesson, warnings);
  }

  /** This scenario with other events. */
  public Scenario withEvents(List<Event> changed) {
    return new Scenario(
        name, description, network, changed, mbps, packetBytes, settings, lesson, warnings);
  }

  /** This scenario with one more warning, unless it has that one already. */
  @API(status = API.Status.INTERNAL)
  public Scenario withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).distinct().toList();
    return new Scenario(
        name, description, network, events, mbps, packetBytes, settings, lesson, all);
  }

  /** This scenario with other stored settings. */
  public Scenario withSettings(Map<String, String> changed) {
    return new Scenario(
        name, description, network, events, mbps, packetBytes, changed, lesson, warnings);
  }
}
