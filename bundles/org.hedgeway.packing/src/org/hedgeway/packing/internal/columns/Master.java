package org.hedgeway.packing.internal.columns;

import java.util.List;
import org.hedgeway.engine.Stop;
import org.hedgeway.packing.internal.program.Column;

/**
 * The restricted LP: max r x with A x <= 1, or <= 0 for an item that is gone, and x >= 0. It has no
 * bounds x <= 1, which the rows imply and which would soak up dual value. Only its prices are used,
 * and any that are not negative give a valid bound, so nothing rests on their accuracy.
 */
interface Master extends AutoCloseable {
  void add(List<Column> columns);

  /** Takes out columns that are not basic. They may be added again. */
  void remove(List<Column> columns);

  /** The prices of the items: never negative, and optimal unless the solve stopped or failed. */
  double[] solve(Stop stop);

  @Override
  default void close() {}
}
