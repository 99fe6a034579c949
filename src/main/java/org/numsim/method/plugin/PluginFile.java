package org.numsim.method.plugin;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.numsim.method.LinkRule;
import org.numsim.method.Method;

/** Finds the rules and methods in one source file or jar. */
final class PluginFile {
  private static final List<Class<?>> SERVICES = List.of(LinkRule.class, Method.class);

  private PluginFile() {}

  /** The file's methods, of which there is at least one. This runs the file's code. */
  static List<Method> read(PluginOrigin origin) {
    return classes(origin).stream()
        .map(type -> create(origin, type))
        .map(
            plugin ->
                plugin instanceof Method method
                    ? GuardedMethod.of(origin, method)
                    : new LinkRuleMethod(origin, (LinkRule) plugin))
        .toList();
  }

  private static List<Class<?>> classes(PluginOrigin origin) {
    String name = origin.file().toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".jar") && !origin.file().toString().endsWith(".java")) {
      throw origin.fault("must be a .java file or a .jar file.");
    }
    if (!Files.isRegularFile(origin.file())) {
      throw origin.fault("was not found. Check the file's name and folder.");
    }
    try {
      return name.endsWith(".jar") ? inJar(origin) : inSource(origin);
    } catch (IOException e) {
      throw origin.fault("cannot be read: " + e.getMessage() + ".");
    }
  }

  private static List<Class<?>> inSource(PluginOrigin origin) throws IOException {
    // This is asked first, because without the module even the compiler's interfaces may be
    // missing.
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw origin.fault(
          "is source code, and this Java has no compiler. Run numsim with a JDK, or give the"
              + " plug-in as a jar.");
    }
    List<Class<?>> found =
        SourceCompiler.classes(origin).stream().filter(PluginFile::offered).toList();
    if (found.isEmpty()) {
      throw origin.fault(
          "has no public class that implements %s or %s."
              .formatted(LinkRule.class.getName(), Method.class.getName()));
    }
    return found;
  }

  private static boolean offered(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !Modifier.isAbstract(type.getModifiers())
        && SERVICES.stream().anyMatch(service -> service.isAssignableFrom(type));
  }

  private static List<Class<?>> inJar(PluginOrigin origin) throws IOException {
    // A class loader would take a damaged jar for an empty one.
    new JarFile(origin.file().toFile()).close();
    URL[] jar = {origin.file().toUri().toURL()};
    // It stays open, because the plug-in may load more classes at any time.
    ClassLoader loader =
        new URLClassLoader(PluginOrigin.LOADER, jar, PluginFile.class.getClassLoader());
    List<Class<?>> found =
        origin.call(
            "loading",
            () -> SERVICES.stream().flatMap(service -> listed(service, loader)).toList());
    if (found.isEmpty()) {
      throw origin.fault(
          "lists no class. Put the class's full name in the jar's file META-INF/services/%s, or META-INF/services/%s."
              .formatted(LinkRule.class.getName(), Method.class.getName()));
    }
    return found;
  }

  private static Stream<Class<?>> listed(Class<?> service, ClassLoader loader) {
    return ServiceLoader.load(service, loader).stream()
        .<Class<?>>map(ServiceLoader.Provider::type)
        .filter(type -> loader.equals(type.getClassLoader()));
  }

  private static Object create(PluginOrigin origin, Class<?> type) {
    Constructor<?> constructor =
        Stream.of(origin.call("loading", type::getConstructors))
            .filter(candidate -> candidate.getParameterCount() == 0)
            .findFirst()
            .orElseThrow(
                () ->
                    origin.fault(
                        "needs a public constructor with no parameters in "
                            + type.getName()
                            + "."));
    return origin.call("its constructor", constructor::newInstance);
  }
}
