package org.numsim.method.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.method.Setting;

/** Loads plug-ins, and checks that their names are free. */
@API(status = API.Status.INTERNAL)
public final class Plugins {
  /** Such a name is safe as an option, in a list of methods, in YAML and in a file's name. */
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  private final Set<Setting<?>> builtIn = Methods.settings();
  private final Set<String> reserved;
  private final Map<String, String> methodOwners = new HashMap<>();
  private final Map<String, String> settingRanges = new HashMap<>();

  private Plugins(Set<String> options) {
    reserved = new HashSet<>(options);
    builtIn.forEach(setting -> reserved.add(setting.name()));
    Methods.ALL.forEach(method -> methodOwners.put(method.name(), "a built-in method"));
  }

  /**
   * The methods in some source files and jars. This runs their code, so only the user may name
   * them, and never a file that numsim reads.
   *
   * @param options the command line's options, without dashes, which no new setting may be called
   * @throws org.numsim.network.RefusedException if a file cannot be used or a name is taken
   */
  public static List<Method> load(List<Path> files, Set<String> options) {
    Plugins names = new Plugins(options);
    Set<Path> seen = new HashSet<>();
    List<Method> methods = new ArrayList<>();
    for (Path file : files) {
      if (seen.add(file.toAbsolutePath().normalize())) {
        PluginOrigin origin = new PluginOrigin(file);
        for (Method method : PluginFile.read(origin)) {
          names.claim(origin, method);
          methods.add(method);
        }
      }
    }
    return methods;
  }

  private void claim(PluginOrigin origin, Method method) {
    requireSimple(origin, "method", method.name());
    String owner = methodOwners.putIfAbsent(method.name(), "a method in " + origin.file());
    if (owner != null) {
      throw origin.fault(
          "calls its method '%s', which is the name of %s. Choose another name."
              .formatted(method.name(), owner));
    }
    method.settings().stream()
        .filter(setting -> !builtIn.contains(setting))
        .forEach(setting -> claim(origin, setting));
  }

  /** Two versions of one rule have the same settings, so plug-ins may share a setting's name. */
  private void claim(PluginOrigin origin, Setting<?> setting) {
    String name = setting.name();
    requireSimple(origin, "setting", name);
    if (reserved.contains(name)) {
      throw origin.fault(
          "has a setting '%s', but numsim has its own --%s. Choose another name."
              .formatted(name, name));
    }
    String range = settingRanges.putIfAbsent(name, setting.expects());
    if (range != null && !range.equals(setting.expects())) {
      throw origin.fault(
          "has a setting '%s' that must be %s, but in another plug-in it must be %s. Choose another name."
              .formatted(name, setting.expects(), range));
    }
  }

  private static void requireSimple(PluginOrigin origin, String kind, String name) {
    if (!NAME.matcher(name).matches()) {
      throw origin.fault(
          "calls a %s '%s'. A name starts with a letter, and has only lower-case letters, digits and hyphens."
              .formatted(kind, name));
    }
  }
}
