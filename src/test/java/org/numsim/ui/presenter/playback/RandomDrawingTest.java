package org.numsim.ui.presenter.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.numsim.chart.Colours;
import org.numsim.chart.MapLayout;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.Theme;
import org.numsim.chart.Viewport;
import org.numsim.io.ScenarioWriter;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.edit.DrawingEdits;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.edit.NetworkPart;
import org.numsim.ui.presenter.edit.NetworkPart.PartKind;
import org.numsim.ui.presenter.edit.PartProperties;
import org.numsim.ui.presenter.edit.PartProperty;
import org.numsim.ui.presenter.edit.PropertyEdits;

class RandomDrawingTest {
  private static final List<String> NAMES =
      List.of("A", "L1", "L1'", "x1", "null", "no", "01", "a, b", "a|b", "Zürich #1", "A->B", "\"");
  private static final List<String> NUMBERS = List.of("", "0", "0.3", "1", "2", "1/3", "25", "-1");
  private static final Map<String, List<String>> TEXTS =
      Map.of(
          "id", NAMES,
          "label", NAMES,
          "name", NAMES,
          "from", List.of("A", "B", "C"),
          "to", List.of("A", "B", "C"),
          "delay", List.of("", "5 ms", "0.07 s"),
          "rtt", List.of("", "40 ms"),
          "events", List.of("", "2: 0, 4: 7", "1: 3"),
          "capacity.values", List.of("", "1, 5", "0, 2, 9"),
          "utility", List.of("", "log(1 + x)", "sqrt(x)"));

  @Property(seed = "16", tries = 25, shrinking = ShrinkingMode.OFF)
  void anyEditsUndoToTheStartAndReopenTheSame(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Scenario blank = OpenRequest.BLANK.read(Progress.NONE, file -> {});
    EditableRun run = new EditableRun(new Draft(blank, Settings.DEFAULTS), Progress.NONE);
    List<Draft> drafts = new ArrayList<>(List.of(run.history().present()));
    Path file = Files.createTempFile("drawing", ".yaml");
    try {
      while (drafts.size() <= 40) {
        if (accepted(run, random)) {
          drafts.add(run.history().present());
          reopensTheSame(run.history().present().scenario(), file);
          run.simulation().step();
        }
      }
    } finally {
      Files.delete(file);
    }
    for (int k = drafts.size() - 1; k > 0; k--) {
      assertThat(run.history().present()).isEqualTo(drafts.get(k));
      assertThat(run.undoOrRedo(-1)).isTrue();
      showsItsDraft(RunFixtures.runState(run));
    }
    assertThat(run.history().present().scenario()).isEqualTo(blank);
    assertThat(run.history().unsaved()).isFalse();
  }

  private static boolean accepted(EditableRun run, Random random) {
    Draft before = run.history().present();
    try {
      return run.apply(edit(before.scenario().network(), random));
    } catch (IllegalArgumentException refusal) {
      assertThat(run.history().present()).isSameAs(before);
      return false;
    }
  }

  private static void reopensTheSame(Scenario scenario, Path file) {
    ScenarioWriter.write(scenario, file);
    Scenario read = OpenRequest.of(file).read(Progress.NONE, opened -> {});
    assertThat(PropertyEditsTest.contents(read)).isEqualTo(PropertyEditsTest.contents(scenario));
    assertThat(read.name()).isEqualTo(scenario.name());
    assertThat(read.packetBytes()).isEqualTo(scenario.packetBytes());
  }

  private static void showsItsDraft(RunState state) {
    Scenario scenario = state.draft().scenario();
    assertThat(state.now().rates()).hasSize(scenario.network().flowCount());
    assertThat(state.now().prices()).hasSize(scenario.network().linkCount());
    MapLayout layout = MapLayout.of(scenario.network());
    new NetworkMap(layout, scenario, state.now(), Colours.of(state.trace()), null, Viewport.WHOLE)
        .render(200, 150, 0.1, Theme.LIGHT);
  }

  private static Edit edit(Network network, Random random) {
    Point2D place = new Point2D.Double(random.nextInt(9), random.nextInt(9) / 10.0);
    int nodes = network.topology().nodes().size();
    int kind = nodes < 3 ? 0 : random.nextInt(16);
    if (kind == 0) {
      return DrawingEdits.addNode(place);
    }
    List<String> stops =
        random
            .ints(0, nodes)
            .distinct()
            .limit(2 + random.nextInt(2))
            .mapToObj(node -> network.topology().nodes().get(node).id())
            .toList();
    NetworkPart part = part(network, random);
    return switch (kind) {
      case 1, 2 -> DrawingEdits.addLink(stops.get(0), stops.get(1), random.nextBoolean());
      case 3, 4, 5 -> DrawingEdits.addFlow(stops);
      case 6 -> DrawingEdits.move(stops.get(0), place);
      case 7 -> DrawingEdits.delete(network, part);
      default -> {
        PartProperty property = oneOf(PartProperties.of(network, part), random);
        yield PropertyEdits.set(network, part, property, text(property, random));
      }
    };
  }

  private static NetworkPart part(Network network, Random random) {
    List<NetworkPart> parts = new ArrayList<>(List.of(NetworkPart.WHOLE));
    network.topology().nodes().forEach(node -> parts.add(NetworkPart.node(node.id())));
    network.links().forEach(link -> parts.add(NetworkPart.link(link.id())));
    network.flows().forEach(flow -> parts.add(new NetworkPart(PartKind.FLOW, flow.id())));
    return oneOf(parts, random);
  }

  private static String text(PartProperty property, Random random) {
    if (property.key().equals("path")) {
      return oneOf(List.of("", "L1", "L1 | L2", "L1, L2", "L1 L2 | L3"), random);
    }
    return oneOf(
        property.choices().isEmpty()
            ? TEXTS.getOrDefault(property.key(), NUMBERS)
            : property.choices(),
        random);
  }

  private static <T> T oneOf(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
