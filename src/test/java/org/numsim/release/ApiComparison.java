package org.numsim.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiAnnotation;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiConstructor;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiHasAnnotations;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.annotation.Annotation;
import javassist.bytecode.annotation.EnumMemberValue;
import org.apiguardian.api.API;

/**
 * Finds, with japicmp, the changes that would stop a program written for a release from compiling
 * or linking. Only the release says what is internal, so a later mark takes no promise back.
 */
final class ApiComparison {
  private static final Set<AccessModifier> VISIBLE =
      Set.of(AccessModifier.PUBLIC, AccessModifier.PROTECTED);

  private final Map<String, JApiClass> types = new HashMap<>();
  private final List<String> breaks = new ArrayList<>();

  private ApiComparison() {}

  /** One line for each break. Each side is a jar or a folder of classes. */
  static List<String> breaks(Path released, Path current) throws IOException {
    var options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options
        .getClassPathEntries()
        .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    var comparison = new ApiComparison();
    new JarArchiveComparator(options)
        .compare(archive(released), archive(current))
        .forEach(type -> comparison.types.put(type.getFullyQualifiedName(), type));
    List<JApiClass> promised =
        comparison.types.values().stream().filter(comparison::promised).toList();
    if (promised.isEmpty()) {
      throw new IllegalArgumentException(released + " holds no public type of numsim.");
    }
    promised.forEach(comparison::check);
    return comparison.breaks.stream().distinct().sorted().toList();
  }

  private boolean promised(JApiClass type) {
    String name = type.getFullyQualifiedName();
    int nested = name.lastIndexOf('$');
    JApiClass outer = nested < 0 ? null : types.get(name.substring(0, nested));
    return name.startsWith("org.numsim.")
        && !name.startsWith("org.numsim.ui.")
        && wasVisible(type)
        && !internal(type, JApiAnnotation::getOldAnnotation)
        && (nested < 0 || (outer != null && promised(outer)));
  }

  private void check(JApiClass type) {
    String name = type.getFullyQualifiedName();
    note(name, type);
    if (type.getNewClass().isEmpty()) {
      return;
    }
    noteMark(name, type);
    note(name, type.getSuperclass());
    type.getInterfaces().stream()
        .filter(face -> Modifier.isPublic(face.getCtClass().getModifiers()))
        .forEach(face -> note(name + " implements " + face.getFullyQualifiedName(), face));
    type.getFields().forEach(field -> member(name + "." + field.getName(), field, List.of()));
    for (JApiConstructor constructor : type.getConstructors()) {
      member(name + parameters(constructor), constructor, constructor.getParameters());
    }
    for (JApiMethod method : type.getMethods()) {
      List<JApiCompatibility> signature = new ArrayList<>(method.getParameters());
      signature.add(method.getReturnType());
      member(name + "." + method.getName() + parameters(method), method, signature);
    }
  }

  private <T extends JApiCompatibility & JApiHasAnnotations & JApiHasAccessModifier> void member(
      String name, T member, List<? extends JApiCompatibility> signature) {
    boolean isNew = member.getAccessModifier().getOldModifier().isEmpty();
    if ((isNew || wasVisible(member)) && !internal(member, JApiAnnotation::getOldAnnotation)) {
      note(name, member);
      if (wasVisible(member)) {
        signature.forEach(part -> note(name, part));
        noteMark(name, member);
      }
    }
  }

  private void note(String name, JApiCompatibility element) {
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }

  private void noteMark(String name, JApiHasAnnotations element) {
    if (internal(element, JApiAnnotation::getNewAnnotation)) {
      breaks.add(name + ": RELEASED_BUT_NOW_INTERNAL");
    }
  }

  private static boolean wasVisible(JApiHasAccessModifier element) {
    return element.getAccessModifier().getOldModifier().filter(VISIBLE::contains).isPresent();
  }

  private static boolean internal(
      JApiHasAnnotations element, Function<JApiAnnotation, Optional<Annotation>> side) {
    return element.getAnnotations().stream()
        .flatMap(annotation -> side.apply(annotation).stream())
        .filter(annotation -> annotation.getTypeName().equals(API.class.getName()))
        .map(annotation -> ((EnumMemberValue) annotation.getMemberValue("status")).getValue())
        .anyMatch(API.Status.INTERNAL.name()::equals);
  }

  private static String parameters(JApiBehavior behavior) {
    return behavior.getParameters().stream()
        .map(JApiParameter::getType)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static JApiCmpArchive archive(Path classes) throws IOException {
    if (Files.isRegularFile(classes)) {
      return new JApiCmpArchive(classes.toFile(), "");
    }
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes);
        Stream<Path> files = Files.walk(classes, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        zip.putNextEntry(new ZipEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, zip);
      }
    }
    return new JApiCmpArchive(bytes.toByteArray(), "", classes.toString());
  }
}
