package org.numsim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.numsim.network.Network;
import org.numsim.network.Routes;
import org.numsim.network.Topology;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.numsim");

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.numsim.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void eachPackageUsesOnlyThoseThatTheDocsListBeforeIt() throws IOException {
    List<String> order =
        Pattern.compile("(?m)^\\| `([a-z]+)` \\|")
            .matcher(Files.readString(Path.of("docs/architecture.md")))
            .results()
            .map(row -> row.group(1))
            .toList();
    List<String> packages =
        SOURCE.stream().map(type -> type.getPackageName().split("\\.")[2]).distinct().toList();
    assertThat(order).containsExactlyInAnyOrderElementsOf(packages);

    for (int k = 0; k + 1 < order.size(); k++) {
      noClasses()
          .that()
          .resideInAPackage(within(order.get(k)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              order.stream().skip(k + 1).map(ArchitectureTest::within).toArray(String[]::new))
          .check(SOURCE);
    }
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
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Network.class, Topology.class, Routes.class)
        .check(SOURCE);
  }

  private static String within(String name) {
    return "org.numsim." + name + "..";
  }
}
