package org.hedgeway.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.ui.StudyFile;

/**
 * Where an open study came from.
 *
 * @param stamp the state of the file when it was read or saved; null unless Save writes to it
 */
public record Origin(String title, @Nullable StudyFile file, @Nullable String stamp) {
  public static Origin of(StudyFile file, @Nullable String stamp) {
    return new Origin(String.valueOf(file.path().getFileName()), file, stamp);
  }

  /** Changes whenever the file is written or replaced. Empty if there is no such file. */
  public static String stampOf(Path file) {
    try {
      var state = Files.readAttributes(file, java.nio.file.attribute.BasicFileAttributes.class);
      return state.size() + " " + state.lastModifiedTime() + " " + state.fileKey();
    } catch (IOException _) {
      return "";
    }
  }

  /** The title without its extension. */
  public String stem() {
    return title.replaceFirst("(?<=.)\\.[^. ]*$", "");
  }
}
