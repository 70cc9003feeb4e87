package org.hedgeway.multiplant.internal.cuts;

import java.util.Arrays;
import org.hedgeway.multiplant.internal.program.PlantData;
import org.hedgeway.multiplant.internal.program.PlantData.Case;

/**
 * The plant columns of a master: the early plants x of each site, and then, if there are any in the
 * problem, the later ones u. A site has the capacity {@code q x + t u}.
 *
 * @param early the capacities q
 * @param later the capacities t; all 0 if there are no such columns
 * @param most how many plants each site holds
 */
public record Plants(double[] early, double[] later, double[] most, boolean hasLater) {
  /** The plants in a scenario. No capacity is taken larger than the demand given. */
  public static Plants of(PlantData data, Case scenario, boolean hasLater, double demand) {
    return new Plants(
        Arrays.stream(data.sites().capacity()).map(q -> Math.min(q, demand)).toArray(),
        Arrays.stream(scenario.laterCapacity()).map(t -> Math.min(t, demand)).toArray(),
        data.sites().most(),
        hasLater);
  }

  public int sites() {
    return early.length;
  }

  public int columns() {
    return hasLater ? 2 * sites() : sites();
  }

  /** The capacity of one plant, by column. */
  public double[] weights() {
    return join(early, later);
  }

  /** Values by column, from those of the early and of the later plants. */
  public double[] join(double[] x, double[] u) {
    double[] both = Arrays.copyOf(x, columns());
    System.arraycopy(u, 0, both, sites(), columns() - sites());
    return both;
  }

  /** The plants at a point of the master. */
  public Built at(double[] point) {
    double[] x = new double[sites()];
    double[] u = new double[sites()];
    double total = 0;
    boolean whole = true;
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(0, point[i]);
      u[i] = hasLater ? Math.max(0, point[x.length + i]) : 0;
      total += early[i] * x[i] + later[i] * u[i];
      whole &= x[i] == Math.rint(x[i]) && u[i] == Math.rint(u[i]);
    }
    return new Built(this, x, u, total, whole);
  }

  /**
   * The core point of Magnanti and Wong: the same share of every site's room, halfway between what
   * just holds the demand and all of it.
   */
  public Built core(double demand) {
    double[] room = Arrays.stream(most).map(m -> hasLater ? m / 2 : m).toArray();
    double full = at(join(room, room)).total();
    double share = full > demand ? (1 + demand / full) / 2 : 1;
    Arrays.setAll(room, i -> share * room[i]);
    return at(join(room, room));
  }
}
