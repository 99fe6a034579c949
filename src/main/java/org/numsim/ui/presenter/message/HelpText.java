package org.numsim.ui.presenter.message;

import java.util.List;
import java.util.Objects;

/** The text of the Help menu. It is in the jar, so it needs no network. */
public final class HelpText {
  /** A paragraph of help, or a term and its meaning. */
  public record HelpEntry(String heading, String text) {}

  /** How to use the window. */
  public static final List<HelpEntry> GUIDE =
      List.of(
          new HelpEntry(
              "Play",
              "Play runs the method until it has a verdict, such as Converged. Next round and Previous round move by one round. Reset goes to round 0, keeps your edits and waits."),
          new HelpEntry(
              "Go back",
              "Drag along a chart's time axis to show an earlier round in the map, the tables and the explanation. Play continues from there. An edit also continues from there, and replaces the later rounds."),
          new HelpEntry(
              "Select",
              "Click a flow or a link on the map, in a table or on a chart. The explanation on the right shows how its rate or price was computed, and lets you change it. Esc closes the explanation."),
          new HelpEntry(
              "The map",
              "Scroll to zoom, drag to pan, and double-click the background to see the whole map."),
          new HelpEntry(
              "Change the run",
              "Choose the method and its settings at the bottom of the window. A grey value is the default. More… has the other settings. Edit > Undo takes back any change."),
          new HelpEntry(
              "Compare",
              "Pin keeps the run on the charts. Change something, and press Reset and Play to see both runs. Run > Pinned runs renames and removes them."),
          new HelpEntry(
              "Draw", "File > New starts an empty network, and Edit > Draw changes the open one."),
          new HelpEntry(
              "Check and hand in",
              "The Problem tab writes the problem down. Run > Check an answer checks rates and prices that you have worked out. File > Export report writes a page with your answers and pinned runs. A lesson keeps your answers until you quit, and its pins until you leave it."));

  /** The terms that the window uses. */
  public static final List<HelpEntry> TERMS =
      List.of(
          new HelpEntry(
              "Flow, rate",
              "A flow is traffic from one source along a path of links. Its rate x is how much it sends."),
          new HelpEntry(
              "Capacity, load",
              "A link's load is the sum of the rates that cross it. Its capacity is the largest load that it can carry."),
          new HelpEntry(
              "Utility",
              "U(x) is how much a flow values the rate x. The usual one is w · log x, where w is the flow's weight."),
          new HelpEntry(
              "Optimum", "The rates that give the largest total utility and overload no link."),
          new HelpEntry(
              "Price",
              "What a link charges for each unit of rate. At the optimum, only full links have a price above 0."),
          new HelpEntry(
              "Path price",
              "The sum q of the prices on a flow's path. The flow chooses the rate that makes U(x) − q · x largest."),
          new HelpEntry(
              "Round",
              "One exchange, in which the links update their prices and the flows update their rates."),
          new HelpEntry(
              "Step size",
              "How far a price moves in one round. Too small is slow, and too large makes the prices swing."),
          new HelpEntry(
              "α",
              "The fairness parameter. 0 gives the largest sum of rates, 1 is proportional fairness, and larger values make the rates more equal."),
          new HelpEntry(
              "Max-min fairness",
              "No rate can be raised without lowering one that is already as small or smaller. It is the limit of large α, and has no prices."),
          new HelpEntry(
              "Jain's index",
              "(Σx)² / (n · Σx²) for the n flows that are active. It is 1 if all rates are equal, and 1/n if one flow has everything. It ignores weights."),
          new HelpEntry(
              "Delay, Loss",
              "The number of rounds that a message between a link and a flow takes, and the share of these messages that is lost."),
          new HelpEntry(
              "Last iterate",
              "The rates of the latest round. Under Report you can show an average of the rounds instead."),
          new HelpEntry(
              "Dual function",
              "For given prices, an upper limit on the total utility. The optimal prices make it smallest."),
          new HelpEntry(
              "Gap, residual",
              "Two relative errors. The gap compares the total utility with the dual function. The residual measures how far the rates and prices are from the conditions for an optimum."),
          new HelpEntry(
              "Converged",
              "Both errors are within the tolerance, which proves that the answer is close to optimal."),
          new HelpEntry(
              "Centralised", "A method that needs information which no single link or flow has."));

  private HelpText() {}

  /** The version, and what numsim is. */
  public static List<HelpEntry> about() {
    String version = HelpText.class.getPackage().getImplementationVersion();
    return List.of(
        new HelpEntry(
            "numsim " + Objects.requireNonNullElse(version, "(unpackaged)"),
            "A simulator of network utility maximization: how link prices lead flows to share a network in the best way."),
        new HelpEntry("Java", "This is Java " + Runtime.version() + "."),
        new HelpEntry(
            "Libraries",
            "The licences of the bundled libraries are in the jar, in META-INF/THIRD-PARTY-LICENSES.txt."));
  }
}
