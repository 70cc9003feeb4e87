package org.hedgeway.interdiction.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.core.structure.ScenarioFeatures;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.interdiction.internal.program.InterdictionData.Way;

/**
 * The two-stage program of Pan and Morton, with its oracle and witness.
 *
 * <pre>
 * min  sum_s p_s pi_{O_s,s}       sum_a cost_a y_a &lt;= budget,   pi_{D_s,s} = 1,   0 &lt;= pi &lt;= 1
 *      pi_is &gt;= r_a pi_js - (r_a - q_a) psi_js y_a      each arc a = (i, j); y_a = 0 if it has no column
 *      pi_is &gt;= q_a pi_js                               each arc that has a column
 * </pre>
 *
 * Here psi_js is the best reliability from j to D_s with no sensor. A block has a column for each
 * node, and its rows are in the order above.
 */
public final class InterdictionProgram implements RecourseOracle.Factory, RecourseWitness {
  private final InterdictionData data;
  private final PathGraph graph;
  private final LinearModel shared;
  private final Map<Integer, SparseMatrix> linkings = new ConcurrentHashMap<>();

  private InterdictionProgram(InterdictionData data) {
    this.data = data;
    graph = new PathGraph(data);
    LinearModel.Builder rows = new LinearModel.Builder();
    data.nodes().forEach(_ -> rows.column(0, 0, 1, false));
    data.arcs().forEach(arc -> row(rows, arc, arc.open()));
    for (InterdictionData.Sensor sensor : data.sensors()) {
      row(rows, graph.arcs[sensor.arc()], graph.arcs[sensor.arc()].watched());
    }
    shared = rows.build();
  }

  private static void row(LinearModel.Builder rows, Way arc, double reliability) {
    if (arc.tail() != arc.head()) {
      rows.add(arc.tail(), 1).add(arc.head(), -reliability);
    }
    rows.endRow(0, Double.POSITIVE_INFINITY);
  }

  /** The program with all its structure. */
  public static StochasticProgram of(InterdictionData data) {
    LinearModel.Builder first = new LinearModel.Builder();
    List<Label> labels = new ArrayList<>();
    for (InterdictionData.Sensor sensor : data.sensors()) {
      first.add(first.column(0, sensor.existing() ? 1 : 0, 1, true), sensor.cost());
      Way arc = data.arcs().get(sensor.arc());
      labels.add(
          Label.of(
              arc.name(),
              "sensors",
              "from",
              data.nodes().get(arc.tail()),
              "to",
              data.nodes().get(arc.head())));
    }
    first.endRow(Double.NEGATIVE_INFINITY, data.budget());
    InterdictionProgram formulation = new InterdictionProgram(data);
    ScenarioTree tree = new ScenarioTree(data.leaves(), formulation::block, formulation::label);
    // Scenarios of one destination share their search, so they had better share a cluster.
    ScenarioFeatures features =
        s ->
            new double[] {
              data.trips().get(s).destination(),
              (double) data.trips().get(s).origin() / data.nodes().size()
            };
    return new StochasticProgram(data.name(), first.build(), labels, tree)
        .with(data)
        .with(formulation)
        .with(features)
        .with(new SafeDesign(data.existing()));
  }

  private Block block(int index) {
    InterdictionData.Trip trip = data.trips().get(index);
    double[] costs = new double[shared.columns()];
    costs[trip.origin()] = 1;
    double[] lower = new double[shared.columns()];
    lower[trip.destination()] = 1;
    return new Block(
        shared.withCosts(costs).withBounds(lower, shared.upper()),
        linkings.computeIfAbsent(trip.destination(), this::linking));
  }

  private SparseMatrix linking(int destination) {
    double[] psi = graph.unwatched(destination);
    SparseMatrix.Builder linking = new SparseMatrix.Builder();
    for (Way arc : graph.arcs) {
      if (arc.sensor() >= 0) {
        linking.add(arc.sensor(), (arc.open() - arc.watched()) * psi[arc.head()]);
      }
      linking.endRow();
    }
    data.sensors().forEach(_ -> linking.endRow());
    return linking.build();
  }

  private Label label(int node) {
    String name = data.nodes().get(node);
    return Label.of("reliability[" + name + "]", "reliabilities", "node", name);
  }

  @Override
  public RecourseOracle open(Stop stop) {
    return new PathOracle(graph, stop);
  }

  @Override
  public double leastCost() {
    return 0;
  }

  /** The dual of each row along the intruder's path is the chance of getting that far. */
  @Override
  public IntFunction<Optional<Certificate>> at(double[] design) {
    Map<Integer, PathTree> trees = new HashMap<>();
    return scenario -> {
      InterdictionData.Trip trip = data.trips().get(scenario);
      PathTree tree = trees.computeIfAbsent(trip.destination(), node -> graph.tree(node, design));
      double[] duals = new double[shared.rows()];
      double chance = 1;
      for (int node = trip.origin();
          tree.next[node] >= 0;
          node = graph.arcs[tree.next[node]].head()) {
        Way arc = graph.arcs[tree.next[node]];
        duals[tree.watched[node] ? graph.arcs.length + arc.sensor() : tree.next[node]] = chance;
        chance *= tree.watched[node] ? arc.watched() : arc.open();
      }
      return Optional.of(new Certificate(tree.value, duals));
    };
  }
}
