package org.hedgeway.network.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.Label;
import org.hedgeway.engine.SparseMatrix;

/**
 * The columns and rows of a network's recourse, which are the same in every scenario.
 *
 * <p>An arc has one <em>direction</em>, or two if it is two-way: direction a is arc a itself, and
 * the reverse directions follow. Columns are the flows by commodity and direction, then the slacks.
 * Rows are the balances by commodity and node, the arcs' capacities, then the shared limits.
 */
public final class NetworkLayout {
  /** Supply that is not sent (sign 1) or demand that is not met (sign -1) at one node. */
  public record Slack(int column, int commodity, int node, int sign) {
    public boolean isShortfall() {
      return sign < 0;
    }
  }

  /** The row of a commodity's own capacity on a two-way arc, which both directions share. */
  public record SharedLimit(int row, int commodity, int arc) {}

  private final NetworkData network;
  private final int[] arcOfDirection;
  private final List<Slack> slacks = new ArrayList<>();
  private final List<SharedLimit> sharedLimits = new ArrayList<>();

  public NetworkLayout(NetworkData network) {
    this.network = network;
    int arcs = network.arcs().size();
    arcOfDirection =
        IntStream.concat(
                IntStream.range(0, arcs),
                IntStream.range(0, arcs).filter(a -> network.arcs().get(a).twoWay()))
            .toArray();
    long size =
        (long) network.commodities().size() * (3L * directions() + 2L * network.nodes().size());
    if (size > Integer.MAX_VALUE / 2) {
      throw new InputException(
          "the network has too many pairs of a commodity and an arc or node (the limit is about 3 * 10^8)",
          "Merge commodities that share an origin, or use a smaller network.");
    }
    for (int k = 0; k < network.commodities().size(); k++) {
      if (Double.isFinite(network.commodities().get(k).shortfallCost())) {
        addSlacks(k);
      }
      for (int e = arcs; e < directions(); e++) {
        if (Double.isFinite(network.arcs().get(arc(e)).capacity(k))) {
          sharedLimits.add(new SharedLimit(rows(), k, arc(e)));
        }
      }
    }
  }

  private void addSlacks(int commodity) {
    for (int i = 0; i < network.nodes().size(); i++) {
      int node = i;
      for (int sign : new int[] {1, -1}) {
        if (network.scenarios().stream()
            .anyMatch(s -> sign * network.balance(s, commodity, node) > 0)) {
          slacks.add(new Slack(columns(), commodity, node, sign));
        }
      }
    }
  }

  public int directions() {
    return arcOfDirection.length;
  }

  public int arc(int direction) {
    return arcOfDirection[direction];
  }

  public int tail(int direction) {
    NetworkData.Link arc = network.arcs().get(arc(direction));
    return direction < network.arcs().size() ? arc.tail() : arc.head();
  }

  public int head(int direction) {
    NetworkData.Link arc = network.arcs().get(arc(direction));
    return direction < network.arcs().size() ? arc.head() : arc.tail();
  }

  public int flow(int commodity, int direction) {
    return commodity * directions() + direction;
  }

  public int flowColumns() {
    return network.commodities().size() * directions();
  }

  public List<Slack> slacks() {
    return slacks;
  }

  public int columns() {
    return flowColumns() + slacks.size();
  }

  public int balanceRow(int commodity, int node) {
    return commodity * network.nodes().size() + node;
  }

  public int capacityRow(int arc) {
    return network.commodities().size() * network.nodes().size() + arc;
  }

  public List<SharedLimit> sharedLimits() {
    return sharedLimits;
  }

  public int rows() {
    return capacityRow(network.arcs().size()) + sharedLimits.size();
  }

  /** The recourse matrix. */
  SparseMatrix matrix() {
    SparseMatrix.Builder byColumn = new SparseMatrix.Builder();
    Map<Integer, Integer> limitRows = new HashMap<>();
    sharedLimits.forEach(limit -> limitRows.put(flow(limit.commodity(), limit.arc()), limit.row()));
    for (int k = 0; k < network.commodities().size(); k++) {
      for (int e = 0; e < directions(); e++) {
        if (tail(e) != head(e)) {
          byColumn.add(balanceRow(k, tail(e)), 1).add(balanceRow(k, head(e)), -1);
        }
        byColumn.add(capacityRow(arc(e)), 1);
        int limit = limitRows.getOrDefault(flow(k, arc(e)), -1);
        if (limit >= 0) {
          byColumn.add(limit, 1);
        }
        byColumn.endRow();
      }
    }
    for (Slack slack : slacks) {
      byColumn.add(balanceRow(slack.commodity(), slack.node()), slack.sign()).endRow();
    }
    return byColumn.build().transposed(rows());
  }

  Label label(int column) {
    List<String> nodes = network.nodes();
    if (column >= flowColumns()) {
      Slack slack = slacks.get(column - flowColumns());
      String commodity = network.commodities().get(slack.commodity()).name();
      String node = nodes.get(slack.node());
      return Label.of(
          (slack.isShortfall() ? "short[" : "unsent[") + commodity + "," + node + "]",
          slack.isShortfall() ? "shortfalls" : "unsent",
          "commodity",
          commodity,
          "node",
          node);
    }
    int direction = column % directions();
    String commodity = network.commodities().get(column / directions()).name();
    String arc = network.arcs().get(arc(direction)).name();
    return Label.of(
        (direction < network.arcs().size() ? "flow[" : "back[") + arc + "," + commodity + "]",
        "flows",
        "arc",
        arc,
        "commodity",
        commodity,
        "from",
        nodes.get(tail(direction)),
        "to",
        nodes.get(head(direction)));
  }
}
