package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX permissions, links and pipes")
class AtomicFileTest {
  @TempDir Path folder;

  private static void save(Path file) {
    AtomicFile.text(file, writer -> writer.write("new"));
  }

  private Path old(String permissions) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-rw-", "rwxr-x---"})
  void aFileKeepsItsPermissions(String permissions) throws IOException {
    Path file = old(permissions);

    save(file);

    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo(permissions);
  }

  @Test
  void aReadOnlyFileIsRefused() throws IOException {
    Path file = old("r--r--r--");
    assumeFalse(Files.isWritable(file), "this user may write any file");

    assertThatThrownBy(() -> save(file)).hasMessageContaining("permission denied");
    assertThat(file).hasContent("old");
  }

  @Test
  void linksAreFollowedWhetherOrNotTheFileExists() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Path near = Files.createSymbolicLink(inner.resolve("near"), Path.of("../file"));
    Path far = Files.createSymbolicLink(folder.resolve("far"), Path.of("inner/near"));

    AtomicFile.text(far, writer -> writer.write("first"));
    assertThat(folder.resolve("file")).hasContent("first");
    save(far);

    assertThat(folder.resolve("file")).hasContent("new");
    assertThat(near).isSymbolicLink();
    assertThat(far).isSymbolicLink();
  }

  @Test
  void aLoopOfLinksIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));

    assertThatThrownBy(() -> save(link)).hasMessageContaining("loop");
  }

  @Test
  void aNamedPipeIsWrittenToAndNotReplaced() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<String> read = new FutureTask<>(() -> Files.readString(pipe));
    Thread reader = new Thread(read);
    reader.setDaemon(true);
    reader.start();

    save(Files.createSymbolicLink(folder.resolve("link"), pipe));

    assertThat(Files.isRegularFile(pipe)).isFalse();
    assertThat(read.get(1, TimeUnit.MINUTES)).isEqualTo("new");
  }

  @Test
  void aFailureLeavesOnlyTheOldFile() throws IOException {
    Path file = old("rw-------");

    assertThatThrownBy(
            () ->
                AtomicFile.bytes(
                    file,
                    stream -> {
                      stream.write(new byte[100_000]);
                      throw new IOException("disk full");
                    }))
        .hasMessage(file + ": cannot write: disk full.");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("file");
  }
}
