package org.numsim.ui.presenter.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numsim.method.Common;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.network.LawParameter;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport.Protocol;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.message.WindowWording;

/** The properties that each kind of part has, with the words that the window uses for them. */
public final class PartProperties {
  private static final String TCP = "For TCP";
  private static final String TIME = " In rounds, or in seconds for the method tcp.";

  private final List<PartProperty> all = new ArrayList<>();
  private String group = "";

  private PartProperties() {}

  /** The properties of a part that is in the network. A queue or a protocol adds its parameters. */
  public static List<PartProperty> of(Network network, NetworkPart part) {
    PartProperties list = new PartProperties();
    int number = part.requireIn(network);
    switch (part.kind()) {
      case NETWORK -> list.network();
      case NODE -> list.node();
      case LINK -> list.link(network.links().get(number));
      case FLOW -> list.flow(network, number);
    }
    return List.copyOf(list.all);
  }

  /** An order of properties that puts those of TCP near the top if the method uses them. */
  public static Comparator<PartProperty> order(Settings settings) {
    boolean tcp = settings.method().inSeconds();
    return Comparator.comparingInt(
        property -> property.group().isEmpty() ? 0 : tcp && property.group().equals(TCP) ? 1 : 2);
  }

  /** A sentence about settings that replace this part's own properties, or "" if none does. */
  public static String overridden(Settings settings, NetworkPart part) {
    List<Setting<?>> rivals =
        switch (part.kind()) {
          case FLOW -> List.of(Common.ALPHA, Common.PROTOCOL);
          case LINK -> List.of(Common.QUEUE);
          default -> List.of();
        };
    return rivals.stream()
        .map(Setting::name)
        .filter(settings.given()::containsKey)
        .map(
            name ->
                "The setting %s is %s for the whole network. Clear it to use the value below."
                    .formatted(WindowWording.label(name), settings.given().get(name)))
        .collect(Collectors.joining(" "));
  }

  private void add(String key, String caption, String standard, String help, String... choices) {
    all.add(new PartProperty(group, key, caption, standard, help, List.of(choices)));
  }

  private void network() {
    add("name", "Name", "", "The title of the scenario.");
    add("description", "Description", "", "What the scenario shows.");
    add("unit", "Unit of rates", "none", "The numbers stay as they are.", "", "Mbps");
    add("packet", "Packet size", "1500 B", "Used only by the method tcp.");
  }

  private void node() {
    add("id", "Name", "", "Links and flows refer to the node by this name.");
    add("label", "Label", "its name", "The text on the map. Labels may repeat.");
    add("x", "x", "automatic", "The position, from left to right.");
    add("y", "y", "automatic", "The position, from bottom to top.");
  }

  private void link(Link link) {
    add("id", "Name", "", "Paths refer to the link by this name.");
    add("capacity", "Capacity", "", "The largest total rate. 0 means that the link is down.");
    if (link.from() != null) {
      group = "Routing";
      add("from", "From", "", "The node at which it starts.");
      add("to", "To", "", "The node at which it ends.");
      add("cost", "Cost", "1", "A flow takes the route whose links cost least in total.");
      add("shared", "Shared", "false", "Whether both directions share the capacity.", "", "true");
    }
    group = "Changes of capacity";
    add(
        "events",
        "Events",
        "time: capacity, …",
        "As in 100: 0, 200: 10, where 0 is a failure." + TIME);
    add(
        "capacity.values",
        "Random values",
        "none",
        "The capacity is drawn from a list, such as 10, 2.");
    if (link.random() != null && link.capacity() > 0) {
      add("capacity.probabilities", "Probabilities", "equal", "One for each value.");
      add("capacity.hold", "Hold", "1", "How long a draw lasts." + TIME);
    }
    group = TCP;
    add("delay", "Delay", "none", "The one-way propagation delay, such as 5 ms.");
    add("buffer", "Buffer", "automatic", "The most packets that the queue can hold.");
    add("queue", "Queue", "automatic", "How it signals congestion.", names(Discipline.values()));
    Discipline queue = link.queueing().discipline();
    parameters("queue", queue == null ? List.of() : LawParameter.of(queue));
  }

  private void flow(Network network, int flow) {
    add("id", "Name", "", "The name in the tables and charts.");
    group = "Utility";
    add("weight", "Weight", "1", "A flow with a larger weight gets a larger share.");
    add("alpha", "α", "1", "The α of its α-fair utility: 0 or more, or max-min.");
    add("utility", "Utility", "α-fair", "A formula of the rate x, such as log(1 + x).");
    group = "Limits";
    add("min", "Min rate", "0", "The rate is never below this.");
    add("max", "Max rate", "no limit", "The rate is never above this.");
    add("start", "Start", "0", "When the flow joins." + TIME);
    add("stop", "Stop", "never", "When the flow leaves." + TIME);
    group = "Routing";
    if (!network.topology().nodes().isEmpty()) {
      add("from", "From", "", "The node at which it starts.");
      add("to", "To", "", "The node at which it ends.");
      add("paths", "Paths", "default", "How many least-cost paths it may use: a number, or any.");
    }
    add("path", "Fixed path", "none", "Its links, as in L1, L2. For two paths: L1, L2 | L3, L4.");
    group = TCP;
    add("rtt", "Round trip", "automatic", "The round-trip propagation delay, such as 40 ms.");
    add(
        "tcp",
        "Protocol",
        "automatic",
        "Its congestion control. If any flow has one, protocols decide all utilities.",
        names(Protocol.values()));
    Protocol protocol = network.flow(flow).transport().protocol();
    parameters("tcp", protocol == null ? List.of() : LawParameter.of(protocol));
    add("backlog", "Backlog", "automatic", "The packets that Vegas or FAST aims to keep queued.");
  }

  private void parameters(String key, List<LawParameter> parameters) {
    for (LawParameter parameter : parameters) {
      Object standard = parameter.standard();
      add(
          key + "." + parameter.name(),
          parameter.name(),
          standard == null ? "automatic" : parameter.text(standard),
          "A parameter of the " + (key.equals("tcp") ? "protocol." : "queue."));
    }
  }

  private static String[] names(Enum<?>[] laws) {
    return Stream.concat(Stream.of(""), Arrays.stream(laws).map(UserText::name))
        .toArray(String[]::new);
  }
}
