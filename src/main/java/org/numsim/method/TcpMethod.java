package org.numsim.method;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.method.timed.FluidRun;
import org.numsim.method.timed.PacketRun;
import org.numsim.tcp.Fluid;

/** The fluid and packet models of TCP, as a method like any other. */
public record TcpMethod() implements Method {
  /** How long to run. */
  public static final Setting<Double> DURATION =
      seconds("duration", "Simulates exactly this long, in s or ms; default: until converged.");

  /** The integrator's step. */
  public static final Setting<Double> INTEGRATION_STEP =
      seconds("integration-step", "In s or ms; default: about a tenth of a round trip.");

  private static Setting<Double> seconds(String name, String help) {
    return new Setting<>(
        name,
        help,
        "a time above 0, such as 30, 30s or 500ms",
        text -> parseSeconds(text.toLowerCase(Locale.ROOT)).filter(value -> value > 0));
  }

  private static Optional<Double> parseSeconds(String text) {
    double perSecond = text.endsWith("ms") ? 1000 : 1;
    return Setting.fraction(text.replaceFirst("m?s$", "")).map(value -> value / perSecond);
  }

  @Override
  public String name() {
    return "tcp";
  }

  @Override
  public String summary() {
    return "TCP protocols and queues, as a fluid or packet by packet.";
  }

  @Override
  public boolean choosesPaths() {
    return true;
  }

  @Override
  public boolean inSeconds() {
    return true;
  }

  @Override
  @API(status = API.Status.INTERNAL)
  public Optional<Setting<Double>> duration() {
    return Optional.of(DURATION);
  }

  @Override
  public boolean seesDraws() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Common.PACKETS, DURATION, INTEGRATION_STEP);
  }

  @Override
  public Dynamics start(Setup setup) {
    return setup.settings().find(Common.PACKETS).orElse(false)
        ? new PacketRun(setup)
        : new FluidRun(setup, Fluid::new);
  }
}
