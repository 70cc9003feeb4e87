package org.hedgeway.cli.internal.bench;

import java.util.Locale;

/** How a run is timed. */
enum Mode {
  /** In the benchmark's own JVM, after other instances have had the code compiled. */
  WARM,
  /** In a new process. */
  FRESH;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
