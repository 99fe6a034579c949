package org.numsim.ui.presenter.document;

import org.numsim.network.Network;

/** The sentence above the drawing, which says what to do next. */
final class DrawingHints {
  private DrawingHints() {}

  static String of(NetworkEditor editor) {
    if (!editor.isGraph()) {
      return "These links have no end nodes, so there is nothing to draw. Click a link or a flow to"
          + " edit it. To add a flow, use Edit > Add flow.";
    }
    Network network = editor.network();
    int nodes = network.topology().nodes().size();
    int clicked = editor.stops().size();
    String next = next(network);
    return switch (editor.tool()) {
      case SELECT -> (nodes == 0 ? "" : "Click something to edit it, or drag a node. ") + next;
      case NODE -> "Click on an empty place to add a node. " + (nodes < 2 ? "" : next);
      case LINK -> {
        if (nodes < 2) {
          yield next;
        }
        yield clicked > 0
            ? "Now click the node where the link ends. Esc cancels."
            : "Click the node where a link starts. " + (network.linkCount() == 0 ? "" : next);
      }
      case FLOW -> {
        if (network.linkCount() == 0) {
          yield next;
        }
        if (clicked == 0) {
          yield "Click the node where a flow starts. " + (network.flowCount() == 0 ? "" : next);
        }
        yield clicked == 1
            ? "Now click the next node of the flow, or the node where it ends. Esc cancels."
            : "To end the flow here, click this node again or press Enter. Or click its next node.";
      }
    };
  }

  private static String next(Network network) {
    if (network.topology().nodes().size() < 2) {
      return "A network needs two nodes. Choose Node to add them.";
    }
    if (network.linkCount() == 0) {
      return "Next, choose Link to join the nodes.";
    }
    return network.flowCount() == 0
        ? "When the links are ready, choose Flow."
        : "When the network is ready, press Done and then Play.";
  }
}
