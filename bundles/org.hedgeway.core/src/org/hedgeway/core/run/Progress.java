package org.hedgeway.core.run;

/**
 * The state of a running solve, in the user's sense of the objective.
 *
 * @param objective of the best design, not yet checked; not finite if there is none
 * @param bound not finite if there is none
 */
public record Progress(double seconds, double objective, double bound, long nodes) {
  /** |objective - bound| / |objective|. Not finite where it does not exist. */
  public double gap() {
    double distance = Math.abs(objective - bound);
    return distance == 0 ? 0 : distance / Math.abs(objective);
  }
}
