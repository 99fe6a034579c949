package org.numsim.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.numsim.chart.Item;
import org.numsim.ui.panel.PictureView;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.presenter.playback.RunState.PlaybackPhase;

@EnabledIfSystemProperty(
    named = "numsim.window",
    matches = "true",
    disabledReason = "needs a display: pass -Dnumsim.window=true")
class ChartMouseTest extends WindowTestBase {
  private static final String SLOW =
      """
      settings: {method: gradient, step: 0.001, start-price: 1, rounds: 40}
      links: [{id: L, capacity: 12}]
      flows: [{id: a, path: [L]}, {id: b, path: [L], weight: 2}]
      """;

  private static void send(PictureView chart, int kind, int x) {
    int held = kind == MouseEvent.MOUSE_MOVED ? 0 : InputEvent.BUTTON1_DOWN_MASK;
    WindowDriver.run(
        () ->
            chart.dispatchEvent(
                new MouseEvent(
                    chart,
                    kind,
                    0,
                    held,
                    x,
                    chart.getHeight() / 2,
                    1,
                    false,
                    held == 0 ? MouseEvent.NOBUTTON : MouseEvent.BUTTON1)));
  }

  private static int[] pixels(PictureView chart) {
    return WindowDriver.get(
        () -> {
          BufferedImage image =
              new BufferedImage(chart.getWidth(), chart.getHeight(), BufferedImage.TYPE_INT_RGB);
          chart.paint(image.getGraphics());
          return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        });
  }

  @Test
  void hoveringShowsValuesADragShowsARoundAndAClickSelects() throws IOException {
    open("slow.yaml", SLOW);
    user.awaitState("the finish", state -> state.phase() == PlaybackPhase.FINISHED);
    user.awaitPictures();
    PictureView rates = user.named(PictureView.class, "Rates");
    int middle = rates.getWidth() / 2;

    int[] plain = pixels(rates);
    send(rates, MouseEvent.MOUSE_MOVED, middle);
    assertThat(Arrays.equals(pixels(rates), plain)).isFalse();
    send(rates, MouseEvent.MOUSE_EXITED, -1);
    assertThat(Arrays.equals(pixels(rates), plain)).isTrue();

    send(rates, MouseEvent.MOUSE_PRESSED, middle - 20);
    send(rates, MouseEvent.MOUSE_DRAGGED, middle);
    assertThat(user.awaitState("an earlier round", RunState::showsEarlierRound).now().round())
        .isBetween(12L, 28L);
    send(rates, MouseEvent.MOUSE_DRAGGED, -50);
    user.awaitState("the start", state -> state.now().round() == 0);
    send(rates, MouseEvent.MOUSE_DRAGGED, 5000);
    user.awaitState("the latest round", state -> state.now().round() == 40);
    send(rates, MouseEvent.MOUSE_RELEASED, 5000);

    user.click("Rates", Item.flow("b"));
    assertThat(WindowDriver.get(() -> user.presenter().displayState().view().selected()))
        .isEqualTo(Item.flow("b"));
  }
}
