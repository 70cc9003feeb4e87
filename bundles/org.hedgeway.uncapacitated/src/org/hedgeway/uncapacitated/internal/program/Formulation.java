package org.hedgeway.uncapacitated.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.uncapacitated.internal.program.UncapacitatedData.Facility;
import org.hedgeway.uncapacitated.internal.program.UncapacitatedData.Links;

/**
 * The program of sites i and clients j, with outcomes s in the second stage and r in the third.
 *
 * <pre>
 * min  f u + sum_s p_s (h_s x_s + c_s y_s + sum_r q_sr (g_sr z_sr + m_sr w_sr))
 *      sum_i y_ijs  &gt;= d_js       y_ijs  &lt;= M (u_i + x_is)
 *      sum_i w_ijsr &gt;= e_jsr      w_ijsr &lt;= M (u_i + x_is + z_isr)
 * </pre>
 *
 * A period has a column for each site and then for each link, and a row for each client and then
 * for each link.
 */
public record Formulation(UncapacitatedData data, Linking linking, Form form) {
  /** The factor M of a link's row. */
  public enum Linking {
    /** Its client's demand. */
    STRONG,
    /** The demand of all clients. */
    BIG_M
  }

  /** How a third stage is written. */
  public enum Form {
    /** As children in the scenario tree. */
    TREE,
    /**
     * Within two stages: each leaf has its own copy of x and y, and rows make the copies of
     * siblings equal. Those rows join the siblings in one block.
     */
    FLATTENED
  }

  /** The program, with no scenario solver yet. */
  public StochasticProgram program() {
    LinearModel.Builder first = new LinearModel.Builder();
    List<Label> labels = new ArrayList<>();
    List<Facility> sites = data.region().sites();
    for (Facility site : sites) {
      first.column(site.fixedCost(), site.lower(), site.upper(), true);
      labels.add(Label.of(site.name(), "sites"));
    }
    ScenarioTree tree =
        isFlattened()
            ? new ScenarioTree(
                data.nodes().subList(0, data.children().length), this::flattened, this::label)
            : new ScenarioTree(data.nodes(), this::block, this::label);
    return new StochasticProgram(data.region().name(), first.build(), labels, tree)
        .with(new SafeDesign(sites.stream().mapToDouble(Facility::upper).toArray()));
  }

  private boolean isFlattened() {
    return form == Form.FLATTENED && data.hasThirdStage();
  }

  /**
   * The columns of a second-stage node and its children in this form.
   *
   * @param periods the columns of the node's period, then those of each child
   */
  public double[] recourse(List<double[]> periods) {
    int width = data.width();
    int parts = isFlattened() ? 2 * data.mostChildren() : periods.size();
    double[] columns = new double[parts * width];
    for (int part = 0; part < parts; part++) {
      int period = !isFlattened() ? part : part % 2 == 0 ? 0 : 1 + part / 2;
      if (period < periods.size()) {
        System.arraycopy(periods.get(period), 0, columns, part * width, width);
      }
    }
    return columns;
  }

  private Block block(int node) {
    Draft draft = new Draft();
    draft.add(data.periods().get(node), 1, node >= data.children().length, -1);
    return draft.build();
  }

  /** A node with fewer children than others gets empty ones, so that all blocks are alike. */
  private Block flattened(int node) {
    Period own = data.periods().get(node);
    double[] never = new double[data.sites()];
    Arrays.fill(never, Double.POSITIVE_INFINITY);
    Period empty = new Period(0, never, own.unitCost(), new double[own.demand().length]);
    int[] children = data.children()[node];
    int leaves = data.mostChildren();
    double total = Arrays.stream(children).mapToDouble(c -> data.periods().get(c).share()).sum();
    int width = data.width();
    Draft draft = new Draft();
    for (int r = 0; r < leaves; r++) {
      Period child = r < children.length ? data.periods().get(children[r]) : empty;
      draft.add(own, child.share() / total, false, -1);
      draft.add(child, child.share(), false, 2 * r * width);
    }
    for (int r = 1; r < leaves; r++) {
      for (int k = 0; k < width; k++) {
        draft.model.add(2 * (r - 1) * width + k, 1).add(2 * r * width + k, -1);
        draft.endRow(0, 0);
      }
    }
    return draft.build();
  }

  private Label label(int column) {
    int part = column / data.width();
    int k = column % data.width() - data.sites();
    Links links = data.region().links();
    String site = data.region().sites().get(k < 0 ? k + data.sites() : links.site()[k]).name();
    List<String> details = new ArrayList<>(List.of("site", site));
    String name = "open[" + site + "]";
    if (k >= 0) {
      name = "flow[" + links.names().get(k) + "]";
      details.addAll(0, List.of("link", links.names().get(k)));
      details.addAll(List.of("client", data.region().clients().get(links.client()[k])));
    }
    if (data.hasThirdStage()) {
      name += "@" + (2 + part % 2);
      details.addAll(List.of("stage", Integer.toString(2 + part % 2)));
    }
    if (isFlattened()) {
      name += "." + (1 + part / 2);
      details.addAll(List.of("branch", Integer.toString(1 + part / 2)));
    }
    return Label.of(name, k < 0 ? "openings" : "flows", details.toArray(String[]::new));
  }

  /** A block that is being written. */
  private final class Draft {
    private final LinearModel.Builder model = new LinearModel.Builder();
    private final SparseMatrix.Builder earlier = new SparseMatrix.Builder();
    private int columns;

    /**
     * Adds a period's columns and rows.
     *
     * @param third whether the block follows one of the second stage
     * @param before the first column of the period before it, if that is in this block, or -1
     */
    void add(Period period, double weight, boolean third, int before) {
      int sites = data.sites();
      Links links = data.region().links();
      for (double cost : period.lateCost()) {
        boolean possible = Double.isFinite(cost);
        model.column(possible ? weight * cost : 0, 0, possible ? 1 : 0, true);
      }
      SparseMatrix.Builder clientOf = new SparseMatrix.Builder();
      for (int l = 0; l < links.size(); l++) {
        double cost = weight * period.unitCost()[l];
        model.column(cost, 0, Double.POSITIVE_INFINITY, data.region().integerService());
        clientOf.add(links.client()[l], 1).endRow();
      }
      double[] demand = period.demand();
      SparseMatrix served = clientOf.build().transposed(demand.length);
      for (int j = 0; j < demand.length; j++) {
        for (int p = served.starts()[j]; p < served.starts()[j + 1]; p++) {
          model.add(columns + sites + served.indices()[p], 1);
        }
        endRow(demand[j], Double.POSITIVE_INFINITY);
      }
      double total = Arrays.stream(demand).sum();
      for (int l = 0; l < links.size(); l++) {
        int i = links.site()[l];
        double most = linking == Linking.STRONG ? demand[links.client()[l]] : total;
        earlier.add(i, -most);
        if (third) {
          earlier.add(sites + i, -most);
        }
        if (before >= 0) {
          model.add(before + i, -most);
        }
        model.add(columns + i, -most).add(columns + sites + l, 1);
        endRow(Double.NEGATIVE_INFINITY, 0);
      }
      columns += data.width();
    }

    void endRow(double low, double high) {
      model.endRow(low, high);
      earlier.endRow();
    }

    Block build() {
      return new Block(model.build(), earlier.build());
    }
  }
}
