package org.hedgeway.model;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.Extension;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.study.Study;

/**
 * A way to store a problem, contributed to {@code org.hedgeway.model.formats}. Its {@link
 * #options()} are those of {@link #read}.
 */
public interface FileFormat extends Extension {
  /** What a format takes an input for. */
  enum Match {
    NONE,
    /** One of its problems, though perhaps a damaged one. */
    PROBLEM,
    /** A scenario file, which cannot be read without its problem. */
    SCENARIOS
  }

  /**
   * Judges an input by its content.
   *
   * @param input a file or folder that exists
   * @param head its first lines that are not blank, stripped, the last perhaps cut short; none if
   *     it is a folder or not text
   */
  Match recognise(Path input, List<String> head);

  /**
   * Reads a study.
   *
   * @param scenarios the scenario file that the user named, which must be used or refused
   * @throws InputException for any fault of the files
   */
  Study read(Path input, @Nullable Path scenarios, Settings settings, Consumer<String> warnings);

  /** The endings of the files that it writes, in lower case with the dot. */
  default List<String> extensions() {
    return List.of();
  }

  /**
   * What {@link #write} would leave out of this study, each as a phrase such as "the saved runs".
   */
  default List<String> omissions(Study study) {
    return Studies.extras(study);
  }

  /** The files that {@link #write} would make beside the output. */
  default List<Path> companions(Study study, Path output) {
    return List.of();
  }

  /**
   * Writes a study, replacing each file whole or not at all.
   *
   * @return the files written, with the output first
   * @throws InputException if the format cannot hold the problem, or a file cannot be written
   */
  default List<Path> write(Study study, Path output) {
    throw new InputException(output, "the format " + id() + " is only read", "Choose another.");
  }
}
