package org.hedgeway.dual.tests;

import static org.hedgeway.decomposition.internal.integer.Programs.NONE;
import static org.hedgeway.decomposition.internal.integer.Runs.assertProves;
import static org.hedgeway.decomposition.internal.integer.Runs.count;
import static org.hedgeway.decomposition.internal.integer.Runs.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.decomposition.internal.integer.Enumeration;
import org.hedgeway.decomposition.internal.integer.Enumeration.Design;
import org.hedgeway.decomposition.internal.integer.Programs;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;

/** What the search makes of a family's scenario solver, exact or not. */
class ScenarioSolverTest {
  private static final StochasticProgram PACKING = Examples.packing();
  private static final List<Design> DESIGNS = Enumeration.designs(PACKING);
  private static final double OPTIMUM = -54.325;

  private enum Fault {
    NONE,
    /** It never sees a design with the last column, and so misses the optimum. */
    BLIND,
    /** Its model makes the first column cheaper by 10. */
    RELAXED,
    /** Its first scenario takes all its time, and ends with a weak bound and the worst copy. */
    SLOW
  }

  /** Looks every answer up. */
  private record Table(Fault fault, boolean prunesByValue)
      implements ScenarioSolver, ScenarioSolver.Factory {
    @Override
    public ScenarioSolver open(Engine engine) {
      return this;
    }

    @Override
    public boolean recommended() {
      return fault == Fault.NONE;
    }

    @Override
    public Solution solve(
        int node, double[] costs, double[] lower, double[] upper, double gap, Stop stop) {
      boolean slow = fault == Fault.SLOW && node == 0;
      double bound = NONE;
      double value = NONE;
      double[] copy = null;
      for (Design design : DESIGNS) {
        double[] x = design.values();
        double cost = PACKING.firstStage().withCosts(costs).cost(x) + modelled(design, node);
        if (cost < NONE
            && IntStream.range(0, x.length).allMatch(j -> lower[j] <= x[j] && x[j] <= upper[j])) {
          bound = Math.min(bound, cost);
          if (!(fault == Fault.BLIND && x[3] == 1) && (copy == null || cost < value != slow)) {
            value = cost;
            copy = x;
          }
        }
      }
      while (slow && !stop.requested()) {
        Thread.onSpinWait();
      }
      return new Solution(slow ? bound - 5 : bound, value, copy);
    }

    private double modelled(Design design, int node) {
      return design.recourse()[node] - (fault == Fault.RELAXED ? 10 * design.values()[0] : 0);
    }

    @Override
    public Price price(int node, double[] x, double gap, Stop stop) {
      Design design =
          DESIGNS.stream().filter(d -> Arrays.equals(d.values(), x)).findFirst().orElseThrow();
      double value = prunesByValue ? modelled(design, node) : design.recourse()[node];
      return new Price(value, value, design.recourse()[node], null);
    }

    @Override
    public Map<String, Long> drainCounters() {
      return Map.of("lookups", 1L);
    }
  }

  @Test
  void takesTheFamilysSolverUnlessToldNotTo() {
    StochasticProgram program = PACKING.with(new Table(Fault.NONE, false));
    Result own = solve(program, "auto", "");
    assertEquals("d3", own.solver());
    assertProves(OPTIMUM, own, "own");
    assertTrue(count(own, "lookups") > 0);
    assertEquals(0, count(own, "scenarioMips"));
    Result general = solve(program, "d3", "d3.scenario-solver=mip");
    assertProves(OPTIMUM, general, "general");
    assertEquals(0, count(general, "lookups"));
  }

  @Test
  void provesTheOptimumWithAnInexactSolverWhoseBoundsItPrunesBy() {
    for (Fault fault : List.of(Fault.BLIND, Fault.RELAXED)) {
      for (String method : List.of("bundle", "subgradient")) {
        StochasticProgram program = PACKING.with(new Table(fault, false));
        assertProves(OPTIMUM, solve(program, "d3", "d3.multipliers=" + method), fault + method);
      }
    }
  }

  @Test
  void callsNothingOptimalThatWasPrunedByAValue() {
    for (Fault fault : List.of(Fault.BLIND, Fault.RELAXED)) {
      Result result = solve(PACKING.with(new Table(fault, true)), "d3", "");
      assertEquals(Status.FEASIBLE, result.status(), fault.name());
      assertTrue(result.objective() > OPTIMUM + 1, fault.name());
      assertTrue(result.bound() <= OPTIMUM, fault.name());
    }
  }

  @Test
  void takesTheBoundOfAScenarioThatRunsOutOfTime() {
    StochasticProgram program = PACKING.with(new Table(Fault.SLOW, false));
    String limit = "d3.scenario-seconds=0.001 d3.multipliers=subgradient d3.steps=1";
    Result root = solve(program, "d3", limit + " d3.root-only=true");
    assertEquals(-56.1125 - 5 / 4.0, root.bound(), 1e-9);
    assertTrue(count(root, "lateScenarios") > 0);
    assertProves(OPTIMUM, solve(program, "d3", limit), "to the end");
  }

  @Test
  void dropsABoxThatTheFamilyExcludes() {
    ScenarioSolver.Factory refusing =
        new ScenarioSolver.Factory() {
          @Override
          public ScenarioSolver open(Engine engine) {
            return new Table(Fault.NONE, false);
          }

          @Override
          public boolean excludes(double[] lower, double[] upper) {
            return upper[0] < 2;
          }
        };
    StochasticProgram program =
        Programs.of(
            Programs.binary(1), Programs.covering(false, Programs.row(1), Programs.row(1, 0, 2)));
    Result result = solve(program.with(refusing), "d3", "");
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(0, count(result, "sweeps"));
  }
}
