package org.hedgeway.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where a problem is stored.
 *
 * @param format an id, or null to recognise it from the content
 */
public record ProblemFiles(Path input, @Nullable Path scenarios, @Nullable String format) {
  /** The files that the user named. */
  public List<Path> paths() {
    Path second = scenarios;
    return second == null ? List.of(input) : List.of(input, second);
  }
}
