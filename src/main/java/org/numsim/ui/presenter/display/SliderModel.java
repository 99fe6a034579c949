package org.numsim.ui.presenter.display;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.numsim.method.Common;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.network.Figures;
import org.numsim.network.FlowMix;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.playback.RunState;

/** A setting as a slider: the round values that it stops at, and where it stands in a frame. */
public final class SliderModel {
  private static final double[] DECADE = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8};
  private static final int DECADES_EACH_WAY = 2;

  private final Setting<?> setting;
  private final String title;
  private final boolean roaming;
  private List<Double> notches;
  private boolean centred;

  private SliderModel(Setting<?> setting, String title, double... fixed) {
    this.setting = setting;
    this.title = title;
    this.roaming = fixed.length == 0;
    this.notches = roaming ? around(1) : DoubleStream.of(fixed).boxed().toList();
  }

  /**
   * The sliders for a frame's method: its step, or what it has in place of one, α, delay and loss.
   */
  public static List<SliderModel> of(RunState frame) {
    List<Setting<?>> own = frame.draft().settings().method().settings();
    Setting<?> step =
        own.contains(Common.STEP)
            ? Common.STEP
            : own.stream()
                .filter(setting -> frame.parameters().containsKey(setting.name()))
                .findFirst()
                .orElse(Common.STEP);
    return List.of(
        new SliderModel(step, UserText.capitalised(step.name())),
        new SliderModel(Common.ALPHA, "α", 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 10),
        new SliderModel(Common.DELAY, "Delay", 0, 1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50),
        new SliderModel(Common.LOSS, "Loss", 0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9));
  }

  /** A step has no natural scale, so its slider spans a few decades about where it stands. */
  private static List<Double> around(double value) {
    List<Double> notches = new ArrayList<>();
    long middle = Math.round(Math.log10(value));
    for (long power = middle - DECADES_EACH_WAY; power < middle + DECADES_EACH_WAY; power++) {
      for (double leading : DECADE) {
        notches.add(leading * Math.pow(10, (double) power));
      }
    }
    notches.add(Math.pow(10, (double) (middle + DECADES_EACH_WAY)));
    return notches;
  }

  /** The setting that it turns. */
  public Setting<?> setting() {
    return setting;
  }

  /** What its label says. */
  public String title() {
    return title;
  }

  /** The number of its last notch. */
  public int lastNotch() {
    return notches.size() - 1;
  }

  /** The value at a notch. */
  public String text(int notch) {
    return Figures.brief(notches.get(notch));
  }

  /** Whether the frame's method reads it. */
  public boolean enabled(RunState frame) {
    return Methods.settingsOf(frame.draft().settings().method()).contains(setting);
  }

  /** The value that the user or the file gave; empty if the default applies. */
  public String given(RunState frame) {
    return frame.draft().settings().given().getOrDefault(setting.name(), "");
  }

  /** The value in force, for when none was given. */
  public String inForce(RunState frame) {
    double value = value(frame);
    return Double.isNaN(value) && !roaming ? "mixed" : Figures.rounded(value, 3);
  }

  private double value(RunState frame) {
    if (frame.draft().settings().find(setting).orElse(null) instanceof Number given) {
      return given.doubleValue();
    }
    if (setting.equals(Common.ALPHA)) {
      FlowMix mix = frame.now().network().mix();
      return mix.oneAlpha() ? mix.leastAlpha() : Double.NaN;
    }
    return frame.parameters().getOrDefault(setting.name(), roaming ? Double.NaN : 0);
  }

  /** The notch nearest to the value in force. A step beyond the scale brings the scale along. */
  public int notch(RunState frame) {
    double value = Double.isFinite(value(frame)) ? value(frame) : 1;
    boolean outside = value < 0.99 * notches.get(0) || value > 1.01 * notches.get(lastNotch());
    if (roaming && value > 0 && (outside || !centred)) {
      notches = around(value);
      centred = true;
    }
    return IntStream.range(0, notches.size())
        .reduce(
            0,
            (best, k) ->
                Math.abs(notches.get(k) - value) < Math.abs(notches.get(best) - value) ? k : best);
  }
}
