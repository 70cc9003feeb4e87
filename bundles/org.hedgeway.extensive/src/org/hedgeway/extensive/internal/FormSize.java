package org.hedgeway.extensive.internal;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.Block;
import org.hedgeway.engine.LinearModel;

/** The size of an extensive form, counted before anything is allocated for it. */
record FormSize(long columns, long rows, long entries) {
  /** Engines index columns, rows and entries together by int. */
  private static final long MOST_INDICES = Integer.MAX_VALUE - 8;

  /** Any machine has this much, and asking costs start-up time. */
  private static final long SURE_BYTES = 256L << 20;

  static FormSize of(LinearModel model) {
    return new FormSize(model.columns(), model.rows(), model.matrix().values().length);
  }

  FormSize plus(Block block, boolean strong) {
    FormSize own = of(block.model());
    long bounds = strong ? block.strengthening().size() : 0;
    return new FormSize(
        columns + own.columns,
        rows + own.rows + bounds,
        entries + own.entries + block.linking().values().length + 2 * bounds);
  }

  /**
   * Refuses a form of this size or more if it cannot be held. The estimates are on the low side: a
   * native engine that runs out of memory ends the process, but a long search may still do so.
   */
  void requireRoom() {
    long vectors = columns + rows;
    long heap = 24 * entries + 80 * vectors;
    long total = heap + 100 * entries + 300 * vectors;
    if (vectors + entries > MOST_INDICES) {
      throw refusal("more than an engine can index");
    }
    if (heap > Runtime.getRuntime().maxMemory() || total > SURE_BYTES && total > physicalMemory()) {
      throw refusal("more than fits in memory");
    }
  }

  private static long physicalMemory() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        ? system.getTotalMemorySize()
        : Long.MAX_VALUE;
  }

  private InputException refusal(String reason) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "the extensive form has at least %,d columns, %,d rows and %,d entries, %s",
            columns,
            rows,
            entries,
            reason),
        "Use fewer scenarios or, with two stages, a solver that takes one at a time, such as benders.");
  }
}
