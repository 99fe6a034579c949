package org.numsim.ui.dialog;

import java.util.List;
import java.util.function.Supplier;
import javax.swing.JTextField;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.Route;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.edit.NewFlow;
import org.numsim.ui.widget.DropDown;

/** Asks for a new flow. The user chooses two nodes, or lists links if the network has no nodes. */
public final class FlowForm {
  private FlowForm() {}

  public static void ask(Dialogs dialogs, ScenarioPresenter presenter) {
    Network network = presenter.displayState().network();
    FormDialog form = new FormDialog();
    JTextField name = form.field("Name", NewFlow.freeName(network), "");
    List<Node> nodes = network.topology().nodes();
    Supplier<Route> route = nodes.size() < 2 ? over(form, network.links()) : between(form, network);
    JTextField weight =
        form.field("Weight", "1", "A flow with a larger weight gets a larger share.");
    form.ask(
        dialogs,
        "Add a flow",
        "Add",
        () -> presenter.items().add(new NewFlow(name.getText(), route.get(), weight.getText())));
  }

  private static Supplier<Route> between(FormDialog form, Network network) {
    List<Node> nodes = network.topology().nodes();
    DropDown<Node> from = form.add("From", new DropDown<>("From", nodes, Node::label, n -> {}), "");
    DropDown<Node> to =
        form.add(
            "To",
            new DropDown<>("To", nodes, Node::label, n -> {}),
            network.defaultPaths() == 1
                ? "It takes the least-cost path."
                : "It splits its rate among its paths, as the Paths setting allows.");
    to.follow(nodes.get(nodes.size() - 1));
    return () -> new Route.Between(from.choice().id(), to.choice().id());
  }

  private static Supplier<Route> over(FormDialog form, List<Link> links) {
    String first = links.isEmpty() ? "" : links.get(0).id();
    JTextField path = form.field("Links", first, "The links that it uses, with commas between.");
    return () -> new Route.Over(List.of(path.getText().strip().split("\\s*,\\s*", -1)));
  }
}
