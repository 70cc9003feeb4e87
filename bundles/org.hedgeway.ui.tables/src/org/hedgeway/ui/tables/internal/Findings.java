package org.hedgeway.ui.tables.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hedgeway.model.Finding;
import org.hedgeway.ui.tables.internal.sheet.Column;
import org.hedgeway.ui.tables.internal.sheet.Row;
import org.hedgeway.ui.tables.internal.sheet.SeriesColumn;

/** The result of one validation, errors first, and the cell that each finding is about. */
public final class Findings {
  static final Findings NONE = new Findings(List.of());

  private final List<Finding> all;
  private final Map<EObject, List<Finding>> byObject = new HashMap<>();

  Findings(List<Finding> found) {
    all = found.stream().sorted(Comparator.comparing(Finding::severity)).toList();
    all.forEach(
        finding -> byObject.computeIfAbsent(finding.object(), _ -> new ArrayList<>()).add(finding));
  }

  public List<Finding> all() {
    return all;
  }

  /** The worst about an object. */
  public Optional<Finding> about(EObject object) {
    return byObject.getOrDefault(object, List.of()).stream().findFirst();
  }

  /** Whether a finding is about a cell of this column. */
  public static boolean concerns(Finding finding, Column column) {
    return finding.feature() == column.feature()
        && (!(column instanceof SeriesColumn series)
            || series.quantity().owner() == finding.object());
  }

  /**
   * The worst about a cell.
   *
   * @param first whether it is the first of its row, which stands for the row as a whole
   */
  public Optional<Finding> at(Row row, Column column, boolean first) {
    EObject object =
        column instanceof SeriesColumn series ? series.quantity().owner() : row.object();
    int scenario = column instanceof SeriesColumn ? row.index() : -1;
    return byObject.getOrDefault(object, List.of()).stream()
        .filter(finding -> finding.scenario() == scenario)
        .filter(finding -> isAboutRow(finding) ? first : finding.feature() == column.feature())
        .findFirst();
  }

  /** A list of parts has no column of its own. */
  private static boolean isAboutRow(Finding finding) {
    return finding.feature() == null
        || finding.feature() instanceof EReference list && list.isContainment() && list.isMany();
  }
}
