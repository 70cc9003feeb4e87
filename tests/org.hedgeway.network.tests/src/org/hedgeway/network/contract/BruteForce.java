package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * The cost of every design of a small network. The LP of a scenario is written here from the
 * definition of the problem, with closed arcs bounded to 0, and shares nothing with the product's.
 */
public final class BruteForce {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final NetworkData network;

  /** By scenario and design, where bit a of a design says that arc a is open. */
  private final double[][] recourse;

  public BruteForce(NetworkData network) {
    this.network = network;
    recourse = network.scenarios().stream().map(this::solveAll).toArray(double[][]::new);
  }

  /** The least total cost; infinite if no design is feasible. */
  public double optimum() {
    return designs().mapToDouble(this::cost).min().orElse(NONE);
  }

  /** The designs that respect the existing and the forbidden arcs. */
  public IntStream designs() {
    return IntStream.range(0, 1 << network.arcs().size()).filter(this::allowed);
  }

  /** The total cost; infinite if the design fails in a scenario. */
  public double cost(int design) {
    double total = 0;
    for (int a = 0; a < network.arcs().size(); a++) {
      NetworkData.Link arc = network.arcs().get(a);
      total +=
          isOpen(design, a) && arc.state() == NetworkData.State.CANDIDATE ? arc.fixedCost() : 0;
    }
    for (int s = 0; s < recourse.length; s++) {
      total +=
          recourse[s][design] == NONE
              ? NONE
              : network.scenarios().get(s).probability() * recourse[s][design];
    }
    return total;
  }

  public double recourse(int scenario, int design) {
    return recourse[scenario][design];
  }

  public double[] point(int design) {
    return IntStream.range(0, network.arcs().size())
        .mapToDouble(a -> isOpen(design, a) ? 1 : 0)
        .toArray();
  }

  public static int design(double[] point) {
    return IntStream.range(0, point.length).map(a -> (int) point[a] << a).sum();
  }

  private boolean allowed(int design) {
    return IntStream.range(0, network.arcs().size())
        .noneMatch(a ->
            network.arcs().get(a).state()
                == (isOpen(design, a) ? NetworkData.State.FORBIDDEN : NetworkData.State.EXISTING));
  }

  private static boolean isOpen(int design, int arc) {
    return (design >> arc & 1) == 1;
  }

  private double[] solveAll(NetworkData.Case scenario) {
    LinearModel model = model(scenario);
    double unit = model.costUnit();
    int arcs = network.arcs().size();
    double[] values = new double[1 << arcs];
    try (LpSolver lp =
        Solving.engine("scip")
            .lp(model.withCosts(Arrays.stream(model.costs()).map(c -> c / unit).toArray()))) {
      designs()
          .forEach(design -> {
            double[] upper = model.upper().clone();
            for (int j = 0; j < 2 * arcs * network.commodities().size(); j++) {
              upper[j] = isOpen(design, j / 2 % arcs) ? upper[j] : 0;
            }
            lp.setBounds(model.lower(), upper);
            LpStatus status = lp.solve(Stop.NEVER);
            assertTrue(
                status == LpStatus.OPTIMAL || status == LpStatus.INFEASIBLE, status.toString());
            values[design] = status == LpStatus.OPTIMAL ? unit * lp.objective() : NONE;
          });
    }
    return values;
  }

  /** Column 2 (k arcs + a) is the flow of k along arc a, and the next one the flow against it. */
  private LinearModel model(NetworkData.Case scenario) {
    LinearModel.Builder lp = new LinearModel.Builder();
    int arcs = network.arcs().size();
    int goods = network.commodities().size();
    for (int j = 0; j < 2 * arcs * goods; j++) {
      NetworkData.Link arc = network.arcs().get(j / 2 % arcs);
      lp.column(
          arc.unitCost(j / 2 / arcs, scenario.unitCosts()[j / 2 % arcs]),
          0,
          j % 2 == 0 || arc.twoWay() ? NONE : 0,
          false);
    }
    for (int k = 0; k < goods; k++) {
      double penalty = network.commodities().get(k).shortfallCost();
      for (int i = 0; i < network.nodes().size(); i++) {
        double balance = network.balance(scenario, k, i);
        for (int a = 0; a < arcs; a++) {
          int out =
              (network.arcs().get(a).tail() == i ? 1 : 0)
                  - (network.arcs().get(a).head() == i ? 1 : 0);
          lp.add(2 * (k * arcs + a), out).add(2 * (k * arcs + a) + 1, -out);
        }
        if (penalty < NONE) {
          lp.add(
              lp.column(balance < 0 ? penalty : 0, 0, Math.abs(balance), false),
              Math.signum(balance));
        }
        lp.endRow(balance, balance);
      }
      for (int a = 0; a < arcs; a++) {
        lp.add(2 * (k * arcs + a), 1)
            .add(2 * (k * arcs + a) + 1, 1)
            .endRow(0, network.arcs().get(a).capacity(k));
      }
    }
    for (int a = 0; a < arcs; a++) {
      for (int k = 0; k < goods; k++) {
        lp.add(2 * (k * arcs + a), 1).add(2 * (k * arcs + a) + 1, 1);
      }
      lp.endRow(0, scenario.capacities()[a]);
    }
    return lp.build();
  }
}
