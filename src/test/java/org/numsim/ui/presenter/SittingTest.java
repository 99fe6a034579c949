package org.numsim.ui.presenter;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder and a workbench of its own. */
abstract class SittingTest {
  @TempDir Path folder;
  Sitting user;

  @BeforeEach
  void sitDown() {
    user = new Sitting(folder);
  }

  @AfterEach
  void leave() {
    user.close();
  }
}
