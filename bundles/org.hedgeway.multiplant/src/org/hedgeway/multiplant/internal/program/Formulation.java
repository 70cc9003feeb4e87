package org.hedgeway.multiplant.internal.program;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.multiplant.internal.program.PlantData.Case;

/**
 * The second stage for a range of clients j, with x_i early and u_i later plants at site i and the
 * capacity {@code K_i = q_i x_i + t_i u_i}.
 *
 * <pre>
 * min  sum_ij c_ij z_ij + sum_i h_i u_i
 *      sum_i z_ij = d_j
 *      sum_j z_ij &lt;= K_i              in the true model
 *      z_ij &lt;= K_i                    in the relaxed model
 *      sum_i K_i &gt;= sum_j d_j         in the relaxed model, over all clients
 *      x_i + u_i &lt;= m_i               where u is in the block
 *      z_ij &lt;= min(d_j, q_i) x_i      in the strong form, at sites with no later plants
 * </pre>
 *
 * The rows come in this order. The columns are the links and then the later plants. Thread-safe.
 */
public final class Formulation {
  /** Where the columns of the later plants are. */
  public enum Later {
    NOWHERE,
    IN_BLOCK,
    /** In the first stage, after those of the early plants. */
    IN_MASTER
  }

  private record Made(Case scenario, Block block) {}

  private final PlantData data;
  private final Later later;
  private final int from;
  private final int to;
  private final int[] links;
  private @Nullable Block shared;
  private volatile @Nullable Made last;

  /** The formulation for the clients from one up to another. The true model needs them all. */
  public Formulation(PlantData data, Later later, int from, int to) {
    this.data = data;
    this.later = later;
    this.from = from;
    this.to = to;
    int[] client = data.links().client();
    links =
        IntStream.range(0, client.length)
            .filter(l -> client[l] >= from && client[l] < to)
            .toArray();
  }

  /** The block of a scenario. The last is kept, since every solver's refusal asks for the same. */
  public Block block(Case scenario) {
    Made known = last;
    if (known == null || known.scenario != scenario) {
      known = new Made(scenario, make(scenario));
      last = known;
    }
    return known.block;
  }

  private Block make(Case scenario) {
    Block shape =
        scenario.laterCapacity() == data.cases().getFirst().laterCapacity()
            ? shared()
            : shape(scenario.laterCapacity());
    LinearModel model = shape.model();
    double[] lower = model.rowLower().clone();
    double[] upper = model.rowUpper().clone();
    System.arraycopy(scenario.demand(), from, lower, 0, to - from);
    System.arraycopy(scenario.demand(), from, upper, 0, to - from);
    if (data.relaxed()) {
      lower[to - from + links.length] = scenario.totalDemand();
    }
    return new Block(
        model.withCosts(costs(scenario, model.columns())).withRowBounds(lower, upper),
        shape.linking(),
        strengthening(scenario));
  }

  private double[] costs(Case scenario, int columns) {
    if (later != Later.IN_BLOCK && links.length == data.links().size()) {
      return scenario.unitCost();
    }
    double[] costs = new double[columns];
    Arrays.setAll(
        costs,
        k ->
            k < links.length
                ? scenario.unitCost()[links[k]]
                : scenario.laterCost()[k - links.length]);
    return costs;
  }

  private VariableBounds strengthening(Case scenario) {
    int[] columns = new int[links.length];
    int[] controls = new int[links.length];
    double[] factors = new double[links.length];
    int size = 0;
    int[] site = data.links().site();
    int[] client = data.links().client();
    double[] demands = scenario.demand();
    double[] early = data.sites().capacity();
    double[] late = scenario.laterCapacity();
    for (int k = 0; k < links.length; k++) {
      int i = site[links[k]];
      double demand = demands[client[links[k]]];
      if (late[i] == 0 && demand < early[i]) {
        columns[size] = k;
        controls[size] = i;
        factors[size++] = demand;
      }
    }
    return new VariableBounds(
        Arrays.copyOf(columns, size), Arrays.copyOf(controls, size), Arrays.copyOf(factors, size));
  }

  private synchronized Block shared() {
    Block known = shared;
    if (known == null) {
      known = shape(data.cases().getFirst().laterCapacity());
      shared = known;
    }
    return known;
  }

  /** The block with no costs and no demands. */
  private Block shape(double[] laterCapacity) {
    int sites = data.sites().size();
    int clients = to - from;
    int total = clients + (data.relaxed() ? links.length : sites);
    int room = data.relaxed() ? total + 1 : total;
    int rows = later == Later.IN_BLOCK ? room + sites : room;
    SparseMatrix.Builder byColumn = new SparseMatrix.Builder();
    for (int k = 0; k < links.length; k++) {
      int limit = clients + (data.relaxed() ? k : data.links().site()[links[k]]);
      byColumn.add(data.links().client()[links[k]] - from, 1).add(limit, 1).endRow();
    }
    SparseMatrix limits = limits();
    SparseMatrix.Builder linking = new SparseMatrix.Builder();
    addPlants(linking, data.sites().capacity(), limits, total, room);
    if (later != Later.NOWHERE) {
      addPlants(later == Later.IN_BLOCK ? byColumn : linking, laterCapacity, limits, total, room);
    }
    SparseMatrix columns = byColumn.build();
    double[] upper = new double[columns.rows()];
    boolean[] integer = new boolean[upper.length];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    double[] rowLower = new double[rows];
    double[] rowUpper = new double[rows];
    Arrays.fill(rowLower, clients, rows, Double.NEGATIVE_INFINITY);
    Arrays.fill(rowUpper, total, room, Double.POSITIVE_INFINITY);
    for (int i = 0; i < rows - room; i++) {
      rowUpper[room + i] = data.sites().most()[i];
      upper[links.length + i] = laterCapacity[i] > 0 ? data.sites().most()[i] : 0;
      integer[links.length + i] = true;
    }
    double[] zeros = new double[upper.length];
    return new Block(
        new LinearModel(zeros, zeros, upper, integer, columns.transposed(rows), rowLower, rowUpper),
        linking.build().transposed(rows));
  }

  /** For each site, the rows that its capacity limits, counted from the first such row. */
  private SparseMatrix limits() {
    SparseMatrix.Builder sitesByRow = new SparseMatrix.Builder();
    int rows = data.relaxed() ? links.length : data.sites().size();
    for (int k = 0; k < rows; k++) {
      sitesByRow.add(data.relaxed() ? data.links().site()[links[k]] : k, 1).endRow();
    }
    return sitesByRow.build().transposed(data.sites().size());
  }

  /** Adds a column for the plants of one stage at each site. */
  private void addPlants(
      SparseMatrix.Builder columns, double[] capacity, SparseMatrix limits, int total, int room) {
    for (int i = 0; i < capacity.length; i++) {
      for (int p = limits.starts()[i]; p < limits.starts()[i + 1]; p++) {
        columns.add(to - from + limits.indices()[p], -capacity[i]);
      }
      if (data.relaxed()) {
        columns.add(total, capacity[i]);
      }
      if (later == Later.IN_BLOCK) {
        columns.add(room + i, 1);
      }
      columns.endRow();
    }
  }
}
