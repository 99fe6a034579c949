package org.numsim;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.numsim.method.TcpMethod;
import org.numsim.network.Network;
import org.numsim.network.Routes;
import org.numsim.network.Topology;
import org.numsim.tcp.Fluid;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.numsim");

  /** The packages in docs/architecture.md, in order, each with its sub-packages in order. */
  private static Map<String, List<String>> documented() throws IOException {
    Map<String, List<String>> packages = new LinkedHashMap<>();
    Pattern.compile("(?m)^\\| `([a-z]+)` \\|.*\\|(.*)\\|$")
        .matcher(Files.readString(Path.of("docs/architecture.md")))
        .results()
        .forEach(
            row ->
                packages.put(
                    "org.numsim." + row.group(1),
                    Pattern.compile("`([a-z.]+)`")
                        .matcher(row.group(2))
                        .results()
                        .map(name -> "org.numsim." + row.group(1) + "." + name.group(1))
                        .toList()));
    return packages;
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.numsim.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void subPackagesFormNoCycle() {
    slices().matching("org.numsim.(*).(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void theDocsListEveryPackage() throws IOException {
    List<String> listed = new ArrayList<>(documented().keySet());
    documented().values().forEach(listed::addAll);

    assertThat(SOURCE.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void eachPackageUsesOnlyThoseThatTheDocsListBeforeIt() throws IOException {
    assertLayered(documented().keySet().stream().map(name -> name + "..").toList());
  }

  @Test
  void soDoesEachSubPackage() throws IOException {
    documented().values().forEach(ArchitectureTest::assertLayered);
  }

  private static void assertLayered(List<String> order) {
    for (int k = 0; k + 1 < order.size(); k++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(k))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(order.stream().skip(k + 1).toArray(String[]::new))
          .check(SOURCE);
    }
  }

  @Test
  void whatIsPublicInASubPackageIsMarkedInternal() {
    classes()
        .that()
        .resideInAPackage("org.numsim.*.*..")
        .and()
        .resideOutsideOfPackage(within("ui"))
        .and()
        .arePublic()
        .and()
        .areTopLevelClasses()
        .should()
        .beAnnotatedWith(API.class)
        .check(SOURCE);
  }

  @Test
  void noTwoTypesHaveOneName() {
    Map<String, Long> counts =
        SOURCE.stream()
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.isEmpty() && !name.equals("package-info"))
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    counts.values().removeIf(count -> count == 1);

    // Both types of each of these names are released, so neither can be renamed.
    assertThat(counts).isEqualTo(Map.of("Bound", 2L, "Point", 2L, "Status", 2L));
  }

  @Test
  void theRunLoopDoesNotKnowTheFluidModel() {
    noClasses()
        .that()
        .resideInAPackage(within("simulation"))
        .should()
        .dependOnClassesThat(
            belongToAnyOf(Fluid.class, TcpMethod.class)
                .or(resideInAnyPackage("org.numsim.tcp.*..", "org.numsim.method.*..")))
        .check(SOURCE);
  }

  @Test
  void onlyTheCatalogueKnowsTheMethods() {
    noClasses()
        .that()
        .resideOutsideOfPackage(within("method"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(within("method.distributed"), within("method.central"))
        .check(SOURCE);
  }

  @Test
  void onlyChartsAndTheWorkbenchUseSwing() {
    noClasses()
        .that()
        .resideOutsideOfPackages(within("chart"), within("ui"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javax.swing..")
        .check(SOURCE);
  }

  @Test
  void onlyTheCommandsPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage(within("cli"))
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(SOURCE);
  }

  @Test
  void agentsCannotSeeTheNetwork() {
    noClasses()
        .that()
        .resideInAPackage(within("agents"))
        .and()
        .doNotHaveSimpleName("Agents")
        .and()
        .doNotHaveSimpleName("MultipathAgents")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Network.class, Topology.class, Routes.class)
        .check(SOURCE);
  }

  private static String within(String name) {
    return "org.numsim." + name + "..";
  }
}
