package org.hedgeway.network.internal.planes;

import java.util.EnumSet;
import java.util.Set;
import org.hedgeway.network.internal.cuts.Family;

/** Chouman's four cutting-plane methods, and the two LPs that they are compared with. */
enum Variant {
  ACP_GNCI,
  ACP_NCI,
  SCP_GNCI,
  SCP_NCI,
  WEAK_LP,
  STRONG_LP;

  boolean cuts() {
    return this != WEAK_LP && this != STRONG_LP;
  }

  /** Whether it goes on to sets of several nodes. */
  boolean isAdvanced() {
    return this == ACP_GNCI || this == ACP_NCI;
  }

  Set<Family> families() {
    return cuts()
        ? EnumSet.of(
            Family.STRONG,
            Family.LIFTED_COVER,
            Family.LIFTED_CARDINALITY,
            this == ACP_GNCI || this == SCP_GNCI ? Family.GNCI : Family.NCI)
        : Set.of();
  }
}
