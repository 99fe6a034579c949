package org.numsim.ui.presenter.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.network.Event;
import org.numsim.network.Figures;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.network.Utility;
import org.numsim.ui.presenter.message.WindowWording;

/**
 * One change to a draft. It identifies flows by id, because other edits may renumber them before
 * this one is applied.
 *
 * @param label a few words, for the chart's mark and the undo menu
 * @param gesture the same object for all edits of one drag, so they make one chart mark and one
 *     undo step
 */
public record Edit(String label, DraftChange change, @Nullable Object gesture) {
  /** The change itself. It throws {@link IllegalArgumentException} with a message for the user. */
  @FunctionalInterface
  public interface DraftChange {
    /** The edited draft, given the time that the run has reached. */
    Draft apply(Draft draft, double time);
  }

  Edit(String label, DraftChange change) {
    this(label, change, null);
  }

  /** This edit, marked as part of one drag of a slider. */
  public Edit during(Object drag) {
    return new Edit(label, change, drag);
  }

  public boolean continues(@Nullable Object earlierGesture) {
    return gesture != null && gesture.equals(earlierGesture);
  }

  /** Chooses a method, and removes the settings that belong only to the old method. */
  public static Edit method(String name) {
    Settings chosen = Settings.DEFAULTS.with(Methods.METHOD.name(), name);
    return settings("method " + name, settings -> settings.overriddenBy(chosen));
  }

  /** Gives a setting a value, or puts it back to its default if the text is blank. */
  public static Edit setting(String name, String text) {
    return settings(describe(name, text), settings -> with(settings, name, text));
  }

  /**
   * Applies {@link #setting} to each typed value that differs from its value in {@code old}.
   *
   * @throws RefusedException at once, if one is out of range
   */
  public static Edit settings(Settings old, Map<String, String> typed) {
    Map<String, String> changed = new LinkedHashMap<>(typed);
    changed.entrySet().removeIf(e -> e.getValue().equals(old.given().getOrDefault(e.getKey(), "")));
    changed.forEach((name, text) -> with(old, name, text));
    return settings(
        changed.entrySet().stream()
            .map(entry -> describe(entry.getKey(), entry.getValue()))
            .collect(Collectors.joining(", ")),
        settings -> {
          Settings result = settings;
          for (Map.Entry<String, String> entry : changed.entrySet()) {
            result = with(result, entry.getKey(), entry.getValue());
          }
          return result;
        });
  }

  private static String describe(String name, String text) {
    String label = WindowWording.shortLabel(name);
    return text.isBlank() ? "default " + label : label + " " + text.strip();
  }

  private static Settings with(Settings settings, String name, String text) {
    return text.isBlank() ? settings.without(name) : settings.with(name, text);
  }

  private static Edit settings(String label, UnaryOperator<Settings> change) {
    return new Edit(label, (draft, time) -> draft.with(change.apply(draft.settings())));
  }

  /**
   * Sets a link's current capacity; 0 means a failure. If an event set that capacity, the edit
   * changes the event, so that the edit takes effect and later events still happen.
   */
  public static Edit capacity(Network network, int link, double capacity) {
    String verb = network.capacity(link) == 0 ? " returns at " : " becomes ";
    return new Edit(
        network.topology().linkLabel(link)
            + (capacity == 0 ? " fails" : verb + Figures.brief(capacity)),
        (draft, time) -> draft.with(withCapacity(draft.scenario(), link, capacity, time)));
  }

  private static Scenario withCapacity(Scenario scenario, int link, double capacity, double time) {
    String id = scenario.network().links().get(link).id();
    List<Event> events = new ArrayList<>(scenario.events());
    int current = -1;
    for (int e = 0; e < events.size(); e++) {
      Event event = events.get(e);
      boolean later = current < 0 || event.at() >= events.get(current).at();
      if (event.link().equals(id) && event.at() <= time && later) {
        current = e;
      }
    }
    if (current < 0) {
      return scenario.withNetwork(scenario.network().withCapacity(link, capacity));
    }
    events.set(current, new Event(events.get(current).at(), id, capacity));
    return scenario.withEvents(events);
  }

  /** Sets a flow's weight. */
  public static Edit weight(Network network, int flow, double weight) {
    String id = network.flowId(flow);
    return new Edit(
        network.flowLabel(flow) + " weighs " + Figures.brief(weight),
        (draft, time) -> {
          Network old = draft.scenario().network();
          int edited = NetworkPart.flow(id).requireIn(old);
          Utility utility = old.utility(edited).withWeight(weight);
          return utility.equals(old.utility(edited))
              ? draft
              : draft.with(old.withUtilities(f -> f == edited ? utility : old.utility(f)));
        });
  }

  /** Adds a flow, which starts at once. */
  public static Edit add(Flow flow) {
    return new Edit(
        flow.id() + " added",
        (draft, time) -> {
          Network old = draft.scenario().network();
          List<Flow> flows = new ArrayList<>(old.flows());
          flows.add(flow);
          return draft.with(old.withFlows(flows));
        });
  }

  /** Removes a flow. */
  public static Edit remove(Network network, int flow) {
    String id = network.flowId(flow);
    return new Edit(
        network.flowLabel(flow) + " removed",
        (draft, time) -> {
          Network old = draft.scenario().network();
          List<Flow> flows = new ArrayList<>(old.flows());
          flows.remove(NetworkPart.flow(id).requireIn(old));
          return draft.with(old.withFlows(flows));
        });
  }
}
