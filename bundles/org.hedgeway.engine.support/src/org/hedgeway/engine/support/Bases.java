package org.hedgeway.engine.support;

import java.util.Arrays;
import java.util.Optional;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.LinearModel;

/** Converts and repairs bases. */
public final class Bases {
  private Bases() {}

  /** From the status codes of HiGHS and SCIP, which are those of {@link Basis} up to 3. */
  public static Basis fromCodes(int[] columns, int[] rows) {
    return new Basis(narrow(columns), narrow(rows));
  }

  /** To the status codes of HiGHS and SCIP. */
  public static int[] codes(byte[] places) {
    int[] codes = new int[places.length];
    for (int k = 0; k < codes.length; k++) {
      codes[k] = places[k];
    }
    return codes;
  }

  /**
   * Adapts a basis to a model whose bounds may have changed and which may have grown since: new
   * rows are basic and new columns are not. Empty if it cannot be a basis of the model.
   */
  static Optional<Basis> fit(Basis basis, LinearModel model) {
    if (basis.columns().length > model.columns() || basis.rows().length > model.rows()) {
      return Optional.empty();
    }
    byte[] columns = Arrays.copyOf(basis.columns(), model.columns());
    byte[] rows = Arrays.copyOf(basis.rows(), model.rows());
    Arrays.fill(rows, basis.rows().length, rows.length, Basis.BASIC);
    int basic = settle(columns, Bounds.ofColumns(model)) + settle(rows, Bounds.ofRows(model));
    return basic == model.rows() ? Optional.of(new Basis(columns, rows)) : Optional.empty();
  }

  /** Moves all that is not basic to a bound that exists, and counts the rest. */
  private static int settle(byte[] places, Bounds bounds) {
    int basic = 0;
    for (int k = 0; k < places.length; k++) {
      boolean hasLower = Double.isFinite(bounds.lower()[k]);
      if (places[k] == Basis.BASIC) {
        basic++;
      } else if (Double.isFinite(bounds.upper()[k]) && (places[k] == Basis.AT_UPPER || !hasLower)) {
        places[k] = Basis.AT_UPPER;
      } else {
        places[k] = hasLower ? Basis.AT_LOWER : Basis.AT_ZERO;
      }
    }
    return basic;
  }

  private static byte[] narrow(int[] codes) {
    byte[] places = new byte[codes.length];
    for (int k = 0; k < codes.length; k++) {
      places[k] = codes[k] > Basis.AT_ZERO ? Basis.AT_LOWER : (byte) codes[k];
    }
    return places;
  }
}
