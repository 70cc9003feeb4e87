package org.hedgeway.ui.tests.driver;

import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * Reports the times of a benchmark. Classes named *Benchmark are run by tests/workbench-benchmark.
 */
public final class Timing {
  private Timing() {}

  /** Times the work in each round, with the untimed reset between, and prints one line. */
  public static void report(String what, int rounds, Runnable work, Runnable reset) {
    double[] millis = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      long began = System.nanoTime();
      work.run();
      millis[round] = (System.nanoTime() - began) / 1e6;
      reset.run();
    }
    report(what, millis);
  }

  /** Prints the first, the median and the longest of these times. */
  public static void report(String what, double[] millis) {
    double[] sorted = DoubleStream.of(millis).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "BENCHMARK %s: first %.1f ms, median %.1f ms, longest %.1f ms, in a heap of %d MB%n",
        what,
        millis[0],
        sorted[sorted.length / 2],
        sorted[sorted.length - 1],
        Runtime.getRuntime().maxMemory() >> 20);
  }
}
