package org.hedgeway.smps.internal.family;

import java.util.List;

/**
 * Structure: the names that a general program has beside those of its columns.
 *
 * @param rows numbered along a path from the first stage on
 */
public record RowNames(List<String> stages, List<String> rows) {}
