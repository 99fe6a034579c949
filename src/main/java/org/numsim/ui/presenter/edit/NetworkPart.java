package org.numsim.ui.presenter.edit;

import java.util.Optional;
import org.numsim.chart.Item;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;

/** What the user can select and edit: a node, a link or a flow by its id, or the whole network. */
public record NetworkPart(PartKind kind, String id) {
  /** The whole network, which is edited when nothing is selected. */
  public static final NetworkPart WHOLE = new NetworkPart(PartKind.NETWORK, "");

  /** The kinds of part. */
  public enum PartKind {
    NETWORK,
    NODE,
    LINK,
    FLOW
  }

  public static NetworkPart node(String id) {
    return new NetworkPart(PartKind.NODE, id);
  }

  public static NetworkPart link(String id) {
    return new NetworkPart(PartKind.LINK, id);
  }

  public static NetworkPart flow(String id) {
    return new NetworkPart(PartKind.FLOW, id);
  }

  public static NetworkPart of(Item item) {
    return item.isFlow() ? flow(item.id()) : link(item.id());
  }

  /** The part of this kind that has this number. */
  public static NetworkPart numbered(PartKind kind, Network network, int number) {
    return switch (kind) {
      case NETWORK -> WHOLE;
      case NODE -> node(network.topology().nodes().get(number).id());
      case LINK -> link(network.links().get(number).id());
      case FLOW -> flow(network.flowId(number));
    };
  }

  /** The part as the charts and tables know it, if it is a link or a flow. */
  public Optional<Item> item() {
    return switch (kind) {
      case LINK -> Optional.of(Item.link(id));
      case FLOW -> Optional.of(Item.flow(id));
      default -> Optional.empty();
    };
  }

  /** Its number among the parts of its kind, or −1 if it is not in the network. O(flows). */
  public int numberIn(Network network) {
    return switch (kind) {
      case NETWORK -> 0;
      case NODE -> network.topology().nodeNumber(id);
      case LINK -> network.topology().linkNumber(id);
      case FLOW -> network.flowNumber(id);
    };
  }

  /** Like {@link #numberIn}, but refuses a part that an earlier edit has deleted or renamed. */
  int requireIn(Network network) {
    int number = numberIn(network);
    if (number < 0) {
      throw new RefusedException("'" + id + "' has been removed.");
    }
    return number;
  }

  /** The name to show. */
  public String labelIn(Network network) {
    int number = requireIn(network);
    return switch (kind) {
      case NETWORK -> "network";
      case NODE -> network.topology().nodes().get(number).label();
      case LINK -> network.topology().linkLabel(number);
      case FLOW -> network.flowLabel(number);
    };
  }
}
