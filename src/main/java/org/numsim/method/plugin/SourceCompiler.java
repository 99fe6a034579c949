package org.numsim.method.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles one source file against numsim, in memory, and loads its classes. */
final class SourceCompiler extends ClassLoader {
  private final Map<String, ByteArrayOutputStream> compiled = new TreeMap<>();

  private SourceCompiler() {
    super(PluginOrigin.LOADER, SourceCompiler.class.getClassLoader());
  }

  /** The classes in the file, by name. This Java must have a compiler. */
  static List<Class<?>> classes(PluginOrigin origin) throws IOException {
    SourceCompiler loader = new SourceCompiler();
    loader.compile(origin);
    return loader.compiled.keySet().stream()
        .<Class<?>>map(name -> origin.call("loading", () -> loader.loadClass(name)))
        .toList();
  }

  private void compile(PluginOrigin origin) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StringWriter messages = new StringWriter();
    List<String> options =
        List.of("-g", "-proc:none", "-nowarn", "-cp", System.getProperty("java.class.path"));
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      // Otherwise the compiler would also take source files that lie on the class path.
      files.setLocation(StandardLocation.SOURCE_PATH, List.of());
      var source = files.getJavaFileObjects(origin.file());
      if (!compiler.getTask(messages, inMemory(files), null, options, null, source).call()) {
        throw origin.fault(
            "does not compile:" + System.lineSeparator() + messages.toString().stripTrailing());
      }
    }
  }

  private JavaFileManager inMemory(JavaFileManager files) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/" + name), kind) {
          @Override
          public OutputStream openOutputStream() {
            return compiled.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ByteArrayOutputStream bytes = compiled.get(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes.toByteArray(), 0, bytes.size());
  }
}
