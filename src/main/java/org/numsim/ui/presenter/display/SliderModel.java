package org.numsim.ui.presenter.display;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.numsim.method.Common;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.FlowMix;
import org.numsim.ui.presenter.message.WindowWording;
import org.numsim.ui.presenter.playback.RunState;

/**
 * The model of a setting's slider: the round values that it can select, and its current position.
 */
public final class SliderModel {
  private static final double[] DECADE = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8};
  private static final int DECADES_EACH_WAY = 2;
  private static final double[] ALPHAS = {
    0, 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 10, AlphaFair.MAX_MIN
  };
  private static final String MAX_MIN = "max-min";

  private final Setting<?> setting;
  private final String title;
  private final boolean movingScale;
  private List<Double> values;
  private boolean centred;

  private SliderModel(Setting<?> setting, String title, double... fixed) {
    this.setting = setting;
    this.title = title;
    this.movingScale = fixed.length == 0;
    this.values = movingScale ? around(1) : DoubleStream.of(fixed).boxed().toList();
  }

  /**
   * The sliders for the run's method: the step (or the method's own parameter, such as V), α, delay
   * and loss. TCP has none.
   */
  public static List<SliderModel> of(RunState runState) {
    if (runState.draft().settings().method().inSeconds()) {
      return List.of();
    }
    List<Setting<?>> own = runState.draft().settings().method().settings();
    Setting<?> step =
        own.contains(Common.STEP)
            ? Common.STEP
            : own.stream()
                .filter(setting -> runState.parameters().containsKey(setting.name()))
                .findFirst()
                .orElse(Common.STEP);
    return List.of(
        new SliderModel(step, WindowWording.label(step.name())),
        new SliderModel(Common.ALPHA, "α", ALPHAS),
        new SliderModel(Common.DELAY, "Delay", 0, 1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50),
        new SliderModel(Common.LOSS, "Loss", 0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9));
  }

  /** A step has no natural scale, so its slider covers a few powers of ten around the value. */
  private static List<Double> around(double value) {
    List<Double> values = new ArrayList<>();
    long middle = Math.round(Math.log10(value));
    for (long power = middle - DECADES_EACH_WAY; power < middle + DECADES_EACH_WAY; power++) {
      for (double leading : DECADE) {
        values.add(leading * Math.pow(10, (double) power));
      }
    }
    values.add(Math.pow(10, (double) (middle + DECADES_EACH_WAY)));
    return values;
  }

  /** The setting that the slider changes. */
  public Setting<?> setting() {
    return setting;
  }

  /** The text of the slider's label. */
  public String title() {
    return title;
  }

  /** The highest position; the lowest is 0. */
  public int lastPosition() {
    return values.size() - 1;
  }

  /** The value at a position, as text. */
  public String text(int position) {
    return values.get(position) == AlphaFair.MAX_MIN
        ? MAX_MIN
        : Figures.brief(values.get(position));
  }

  /** Whether the run's method uses this setting. */
  public boolean enabled(RunState runState) {
    if (runState.solvedDirectly()) {
      return setting.equals(Common.ALPHA);
    }
    Settings settings = runState.draft().settings();
    return Methods.settingsOf(settings.method()).contains(setting)
        && !settings.method().ignores(setting, settings);
  }

  /** The value that the user or the file gave; empty if the default applies. */
  public String given(RunState runState) {
    return runState.draft().settings().given().getOrDefault(setting.name(), "");
  }

  /** The value that the run uses, to show when none was given. */
  public String current(RunState runState) {
    double value = value(runState);
    if (value == AlphaFair.MAX_MIN && !movingScale) {
      return MAX_MIN;
    }
    return Double.isNaN(value) && !movingScale ? "mixed" : Figures.rounded(value, 3);
  }

  private double value(RunState runState) {
    if (runState.draft().settings().find(setting).orElse(null) instanceof Number given) {
      return given.doubleValue();
    }
    if (setting.equals(Common.ALPHA)) {
      FlowMix mix = runState.now().network().mix();
      return mix.oneAlpha() ? mix.leastAlpha() : Double.NaN;
    }
    return runState.parameters().getOrDefault(setting.name(), movingScale ? Double.NaN : 0);
  }

  /**
   * The position nearest to the current value. If a step is outside the scale, the scale is centred
   * on it again.
   */
  public int position(RunState runState) {
    if (value(runState) == AlphaFair.MAX_MIN && !movingScale) {
      return lastPosition();
    }
    double value = Double.isFinite(value(runState)) ? value(runState) : 1;
    boolean outside = value < 0.99 * values.get(0) || value > 1.01 * values.get(lastPosition());
    if (movingScale && value > 0 && (outside || !centred)) {
      values = around(value);
      centred = true;
    }
    return IntStream.range(0, values.size())
        .reduce(
            0,
            (best, k) ->
                Math.abs(values.get(k) - value) < Math.abs(values.get(best) - value) ? k : best);
  }
}
