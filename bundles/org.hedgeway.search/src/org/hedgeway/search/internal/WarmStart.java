package org.hedgeway.search.internal;

import java.util.List;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.Basis;

/**
 * Where the LP of a node starts, as plain data: the cuts that were tight in its parent, and the
 * basis of the columns and of the model's own rows. It keeps its cuts alive when the pool drops
 * them.
 */
public record WarmStart(List<Cut> tight, Basis basis) implements NodeLp.Start {
  /** Go on from wherever the LP is. */
  public static final WarmStart NONE =
      new WarmStart(List.of(), new Basis(new byte[0], new byte[0]));

  /** Cuts are shared with other nodes, so each counts as a reference and a share of its entries. */
  @Override
  public long bytes() {
    long bytes = basis.columns().length + basis.rows().length;
    for (Cut cut : tight) {
      bytes += 8 + cut.columns().length / 4;
    }
    return bytes;
  }
}
