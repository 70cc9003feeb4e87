package org.hedgeway.core.run;

/** Hears how a solve advances, on the thread that called the {@link Runner}. */
public interface RunListener {
  /** Ignores everything. */
  RunListener NONE = new RunListener() {};

  /** Called about ten times a second. */
  default void progress(Progress progress) {}

  /** A sentence for the user, which is also in the result's notes. */
  default void note(String sentence) {}
}
