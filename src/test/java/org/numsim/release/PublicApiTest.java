package org.numsim.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.network.Network;

class PublicApiTest {
  @TempDir Path folder;

  @Test
  void programsWrittenForTheReleaseStillCompileAndLink() throws Exception {
    String released = System.getProperty("numsim.released", "");
    assumeFalse(released.isBlank(), "needs the release: pass -Dnumsim.released=JAR_OR_FOLDER");
    Path current =
        Path.of(Network.class.getProtectionDomain().getCodeSource().getLocation().toURI());

    assertThat(ApiComparison.breaks(Path.of(released), current)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A { public void f() {} }    | public class A {}                                | METHOD_REMOVED
          public class A { protected int x; }      | public class A {}                                | FIELD_REMOVED
          public class A {}                        | class A {}                                       | CLASS_LESS_ACCESSIBLE
          public class A {}                        | public final class A {}                          | NOT_EXTENDABLE
          public class A { public class B {} }     | public class A {}                                | CLASS_REMOVED
          public record A(int x) {}                | public record A(int x, int y) {}                 | CONSTRUCTOR_REMOVED
          public interface A {}                    | public interface A { void f(); }                 | METHOD_ADDED_TO_INTERFACE
          public interface A {}                    | public interface A { HIDE void f(); }            | METHOD_ADDED_TO_INTERFACE
          public class A implements Cloneable {}   | public class A {}                                | INTERFACE_REMOVED
          public interface A { void f(); }         | public interface A { void f() throws Exception; }| CHECKED_EXCEPTION
          public interface A { List<Long> f(); }   | public interface A { List<Double> f(); }         | GENERICS_CHANGED
          public class A {}                        | HIDE public class A {}                           | NOW_INTERNAL
          public class A { public void f() {} }    | public class A { HIDE public void f() {} }       | NOW_INTERNAL
          """)
  void theComparisonFindsABreak(String released, String current, String kind) throws IOException {
    assertThat(breaks(released, current)).anyMatch(line -> line.contains(kind));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public interface A {}                           | public interface A { default void f() {} }
          public record A(int x) {}                       | public record A(int x, int y) { public A(int x) { this(x, 0); } }
          class A { public void f() {} }                  | HIDE public class A {}
          interface A { record B() {} }                   | interface A {}
          public class A { void f() {} }                  | public class A { HIDE public void f() {} }
          HIDE public class A { public class B {} }       | class A {}
          public class A { HIDE public void f() {} }      | public class A {}
          public class A implements B {} interface B {}   | public class A {}
          """)
  void theComparisonAllowsWhatBreaksNoPromise(String released, String current) throws IOException {
    assertThat(breaks(released, current)).isEmpty();
  }

  private List<String> breaks(String released, String current) throws IOException {
    return ApiComparison.breaks(compile("released", released), compile("current", current));
  }

  /** Compiles the type A, and a type that never changes. */
  private Path compile(String side, String type) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(side));
    String head = "package org.numsim.sample; import java.util.*; import org.apiguardian.api.*; ";
    String source = head + type.replace("HIDE", "@API(status = API.Status.INTERNAL)");
    Path changed = Files.writeString(classes.resolve("A.java"), source);
    Path kept = Files.writeString(classes.resolve("Kept.java"), head + "public class Kept {}");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", changed.toString(), kept.toString());
    assertThat(status).as(source).isZero();
    return classes;
  }
}
