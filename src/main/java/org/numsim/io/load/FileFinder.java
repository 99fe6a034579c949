package org.numsim.io.load;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.numsim.io.InputException;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Spelling;

/** Finds the file or the bundled scenario that a user names. */
@API(status = API.Status.INTERNAL)
public final class FileFinder {
  private FileFinder() {}

  /** Opens the file, else the bundled scenario. If there is neither, the error suggests a name. */
  public static InputFile open(ReadContext context, String fileOrName) {
    Path file;
    try {
      file = Path.of(fileOrName);
    } catch (InvalidPathException e) {
      throw new InputException(
          fileOrName, 0, "this cannot name a file here: " + e.getReason() + ".");
    }
    InputFile bundled = Files.isRegularFile(file) ? null : BundledFiles.find(fileOrName);
    if (bundled != null) {
      return bundled;
    }
    if (Files.notExists(file) && file.getParent() == null) {
      String guess = InputFile.nearestFile(file);
      guess = guess.isEmpty() ? Spelling.didYouMean(fileOrName, BundledFiles.names()) : guess;
      throw new InputException(
          fileOrName,
          0,
          "there is no such file or bundled scenario."
              + (guess.isEmpty()
                  ? " Bundled: " + String.join(", ", BundledFiles.names()) + "."
                  : guess));
    }
    return context.open(file);
  }
}
