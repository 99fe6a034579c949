package org.numsim.ui.presenter;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder and a workbench of its own. */
abstract class WorkbenchTestBase {
  @TempDir Path folder;
  ScriptedUser user;

  @BeforeEach
  void openWorkbench() {
    user = new ScriptedUser(folder);
  }

  @AfterEach
  void closeWorkbench() {
    user.close();
  }
}
