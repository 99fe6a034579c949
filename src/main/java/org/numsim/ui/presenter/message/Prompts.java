package org.numsim.ui.presenter.message;

import java.nio.file.Path;
import java.util.Optional;

/** The questions that the workbench asks the user. Each method waits for the answer. */
public interface Prompts {
  /** What to do with unsaved edits. */
  enum UnsavedChoice {
    SAVE,
    DISCARD,
    CANCEL
  }

  /** Asks what to do with the edits to {@code title}, which is about to close. */
  UnsavedChoice unsaved(String title);

  /** Asks where to write a file; empty if the user cancels. */
  Optional<Path> whereToWrite(String purpose, Path suggestion);

  /** Asks whether to write over a file. */
  boolean replace(String question);
}
