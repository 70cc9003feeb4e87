package org.hedgeway.multiplant.internal.cuts;

import org.hedgeway.core.structure.Cut;
import org.hedgeway.multiplant.internal.program.PlantData;

/**
 * The numbers of early and later plants at each site, which need not be whole.
 *
 * @param total the capacity of them all
 * @param whole whether they are a design
 */
public record Built(Plants plants, double[] x, double[] u, double total, boolean whole) {
  /** A point between designs comes from an LP, and may lack this share of a demand. */
  static final double LP_TOLERANCE = 1e-6;

  /** The capacity of a site. */
  double capacity(int site) {
    return plants.early()[site] * x[site] + plants.later()[site] * u[site];
  }

  /** The same if no plant counts for more than a limit. */
  double capacity(int site, double limit) {
    double q = plants.early()[site];
    double t = plants.later()[site];
    return (q < limit ? q : limit) * x[site] + (t < limit ? t : limit) * u[site];
  }

  /** Whether a supply falls short of a demand by more than rounding. */
  boolean lacks(double supply, double demand) {
    return supply < demand * (1 - (whole ? PlantData.ROUNDING : LP_TOLERANCE));
  }

  /**
   * The feasibility cut of some clients. Site i can send them no more than r_i, and no more than
   * {@code min(q_i, r_i) x_i + min(t_i, r_i) u_i}. Each site is bounded by what is less here.
   *
   * @param reach r: by site, the demand of those of the clients that it has a link to
   */
  Cut covering(double[] reach, double demand) {
    double[] early = new double[reach.length];
    double[] later = new double[reach.length];
    double side = demand * (1 - PlantData.ROUNDING);
    for (int i = 0; i < reach.length; i++) {
      if (capacity(i, reach[i]) > reach[i]) {
        side -= reach[i];
      } else {
        early[i] = Math.min(plants.early()[i], reach[i]);
        later[i] = Math.min(plants.later()[i], reach[i]);
      }
    }
    return Cut.dense(plants.join(early, later), side);
  }
}
