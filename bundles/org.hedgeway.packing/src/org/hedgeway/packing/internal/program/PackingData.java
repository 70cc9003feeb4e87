package org.hedgeway.packing.internal.program;

import java.util.List;
import org.hedgeway.core.program.ScenarioTree;

/**
 * A set packing problem as plain data. Pattern i has the id i, and the ids of each scenario's
 * offers go on from the last pattern's.
 *
 * @param offers by scenario
 */
public record PackingData(
    String name,
    List<String> items,
    Sets patterns,
    List<ScenarioTree.Node> scenarios,
    List<Sets> offers) {

  /** Columns, and the name of each. */
  public record Sets(List<Column> columns, List<String> names) {
    public int size() {
      return columns.size();
    }
  }

  /** The number of columns in each scenario's block: the most offers that one has. */
  public int width() {
    return offers.stream().mapToInt(Sets::size).max().orElse(0);
  }
}
