package org.hedgeway.ui;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The files that a study was read from, or last saved to.
 *
 * @param scenarios the scenario file of a format that keeps them apart
 */
public record StudyFile(Path path, @Nullable Path scenarios) {}
