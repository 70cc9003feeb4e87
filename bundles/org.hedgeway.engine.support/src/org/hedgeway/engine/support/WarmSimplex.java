package org.hedgeway.engine.support;

import java.util.Optional;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.SparseMatrix;

/** A linear program that its library can change in place. Indices ascend and are never empty. */
public interface WarmSimplex extends Simplex {
  void setBounds(int[] columns, double[] lower, double[] upper);

  void setRowBounds(int[] rows, double[] lower, double[] upper);

  void setCosts(int[] columns, double[] costs);

  void addRows(SparseMatrix rows, double[] lower, double[] upper);

  void deleteRows(int[] rows);

  void addColumns(double[] costs, double[] lower, double[] upper, SparseMatrix entries);

  Optional<Basis> basis();

  /** The basis has this program's size, one basic entry for each row, and no infinite value. */
  void setBasis(Basis basis);
}
