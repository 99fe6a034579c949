package org.numsim.cli.input;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.method.Common;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/**
 * A picocli mixin that makes an option for each given setting, from the setting's own declaration.
 */
@Command
@API(status = API.Status.INTERNAL)
public final class SettingOptions {
  private final List<Setting<?>> offered;
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  public SettingOptions(Collection<Setting<?>> offered) {
    this.offered = List.copyOf(offered);
  }

  /** The options of a command that solves: those of the solver, and the seed of sampled flows. */
  public static SettingOptions forSolving() {
    return new SettingOptions(
        Stream.concat(Common.SOLVING.stream(), Stream.of(Common.SEED)).toList());
  }

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    for (Setting<?> setting : offered) {
      OptionSpec.Builder option =
          OptionSpec.builder("--" + setting.name())
              .type(String.class)
              .paramLabel(setting.name().substring(0, 1).toUpperCase(Locale.ROOT))
              .description(Methods.help(setting).replace("%", "%%"));
      if (setting.isFlag()) {
        option.type(Boolean.class).arity("0");
      }
      OptionSpec built = option.build();
      options.put(setting.name(), built);
      command.addOption(built);
    }
    command.addOption(PluginOption.spec());
  }

  /** The settings that were given on the command line. */
  public Settings given() {
    Settings settings = Settings.DEFAULTS;
    for (Map.Entry<String, OptionSpec> option : options.entrySet()) {
      Object value = option.getValue().getValue();
      if (value != null) {
        settings = settings.with(option.getKey(), value);
      }
    }
    return settings;
  }
}
