package org.hedgeway.decomposition.internal.integer;

import static org.hedgeway.decomposition.internal.integer.Programs.NONE;
import static org.hedgeway.decomposition.internal.integer.Programs.binary;
import static org.hedgeway.decomposition.internal.integer.Programs.covering;
import static org.hedgeway.decomposition.internal.integer.Programs.row;
import static org.hedgeway.decomposition.internal.integer.Runs.assertProves;
import static org.hedgeway.decomposition.internal.integer.Runs.count;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.decomposition.internal.integer.Enumeration.Design;
import org.hedgeway.decomposition.internal.recourse.Lane;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The integer L-shaped cuts, and both solvers that rest on them. */
class IntegerLShapedTest {
  private static final String SOLVER = "integer-l-shaped";

  /** 2 x = 1 + y: the LP is always feasible, the MIP only at y = 1. */
  private static final Block ODD = covering(true, row(1), row(-1, 2, 1), row(1, -2, -1));

  @ParameterizedTest
  @EnumSource(IntegerOracle.Base.class)
  void eachCutIsTightAtItsDesignAndHoldsAtAllOthers(IntegerOracle.Base base) {
    int refuted = 0;
    for (int seed = 1; seed < 2 * Runs.SEEDS; seed++) {
      StochasticProgram program = Programs.random(seed, true);
      List<Design> designs = Enumeration.designs(program);
      Lane lane = new Lane(program, Runs.ENGINE, Stop.NEVER);
      RecourseOracle oracle =
          new IntegerOracle.Choice(OracleChoice.Standard.CHAIN, base, true, false).oracle(lane);
      RecourseOracle.Cluster first = new RecourseOracle.Cluster(-1, new int[] {0});
      for (Design at : designs) {
        oracle.moveTo(at.values());
        RecourseOracle.Answer answer = oracle.solve(first, List.of(first), Integer.MAX_VALUE);
        List<Design> served = designs.stream().filter(d -> d.recourse()[0] < NONE).toList();
        if (at.recourse()[0] == NONE) {
          refuted++;
          Cut cut = answer.feasibilityCuts().getFirst();
          assertTrue(cut.violation(at.values()) > 1e-6, "seed " + seed);
          assertTrue(served.stream().allMatch(d -> cut.violation(d.values()) < 1e-7));
        } else {
          RecourseOracle.Minorant cut = answer.minorants().getFirst();
          assertEquals(at.recourse()[0], answer.value(), 1e-6, "seed " + seed);
          assertEquals(at.recourse()[0], cut.at(at.values()), 1e-6);
          assertTrue(served.stream().allMatch(d -> cut.at(d.values()) <= d.recourse()[0] + 1e-7));
        }
      }
      lane.close();
    }
    assertTrue(refuted > Runs.SEEDS);
  }

  @Test
  void solvesRandomPrograms() {
    for (int seed = 0; seed < 2 * Runs.SEEDS; seed++) {
      StochasticProgram program = Programs.random(seed, true);
      double optimum = Enumeration.optimum(program);
      Result standard = Runs.solve(program, SOLVER, "");
      Result always = Runs.solve(program, SOLVER, "lshaped.alternate=false");
      assertProves(optimum, standard, "seed " + seed);
      assertProves(optimum, always, "seed " + seed);
      assertProves(optimum, Runs.solve(program, SOLVER, "lshaped.cut=constant"), "seed " + seed);
    }
  }

  /** The root's optimum is fractional, so the tree meets designs whose LP cuts it lacks. */
  @Test
  void solvesFewerMipsByWaiting() {
    long separated = 0;
    long postponed = 0;
    long saved = 0;
    for (int seed = 0; seed < 4; seed++) {
      StochasticProgram program = Programs.servers(seed);
      Result eager = Runs.solve(program, SOLVER, "lshaped.alternate=false lshaped.postpone=false");
      Result lazy = Runs.solve(program, SOLVER, "");
      double optimum = Runs.solve(program, "extensive", "").objective();
      assertProves(optimum, eager, "seed " + seed);
      assertProves(optimum, lazy, "seed " + seed);
      assertEquals(0, count(eager, "separatedDesigns") + count(eager, "postponedDesigns"));
      separated += count(lazy, "separatedDesigns");
      postponed += count(lazy, "postponedDesigns");
      saved += count(eager, "mipDesigns") - count(lazy, "mipDesigns");
    }
    assertTrue(separated > 0 && postponed > 0, separated + " and " + postponed);
    assertTrue(saved > 0, "saved " + saved);
  }

  @ParameterizedTest
  @ValueSource(strings = {SOLVER, "benders-dual"})
  void handlesAScenarioThatIsInfeasibleOnlyInIntegers(String solver) {
    Result result = Runs.solve(Programs.of(binary(10), ODD), solver, "");
    assertProves(11, result, solver);
    // Lifted cuts see the integers at the root already.
    String plain = solver.equals(SOLVER) ? "" : "bdd.preset=bd";
    Result fromLps = Runs.solve(Programs.of(binary(10), ODD), solver, plain);
    assertProves(11, fromLps, solver);
    assertTrue(count(fromLps, "noGoodCuts") > 0);
    Block even = covering(true, row(1), row(-1, 2, 0), row(1, -2, 0));
    assertProves(NONE, Runs.solve(Programs.of(binary(10), ODD, even), solver, ""), solver);
  }

  @ParameterizedTest
  @ValueSource(strings = {SOLVER, "benders-dual"})
  void callsAProgramUnboundedOnlyIfItHasAnIntegerSolution(String solver) {
    Block open = covering(true, row(1, -1), row(-1, 2, 0, 1), row(1, -2, 0, -1));
    Block never = covering(true, row(1, -1), row(0, 2, 0, 1), row(0, -2, 0, -1));
    assertEquals(Status.UNBOUNDED, Runs.solve(Programs.of(binary(1), open), solver, "").status());
    assertEquals(Status.INFEASIBLE, Runs.solve(Programs.of(binary(1), never), solver, "").status());
  }

  @Test
  void neverTakesAnLpForThePriceOfTheSafeDesign() {
    Block half = covering(true, row(10), row(1, 2, 2));
    StochasticProgram program = Programs.of(binary(1), half).with(new SafeDesign(row(1)));
    assertProves(10, Runs.solve(program, SOLVER, ""), "");
  }

  @Test
  void givesEveryMipToTheEngineOnRequest() {
    StochasticProgram program = Programs.of(binary(10), ODD);
    Result result = Runs.solve(program, SOLVER, "benders.scenario-mips=engine");
    assertProves(11, result, "");
    assertTrue(count(result, "engineMips") > 0);
    assertEquals(count(result, "scenarioMips"), count(result, "engineMips"));
    assertEquals(0, count(Runs.solve(program, SOLVER, ""), "engineMips"));
  }

  @ParameterizedTest
  @ValueSource(strings = {SOLVER, "benders-dual"})
  void saysNothingFalseWhereverItIsStopped(String solver) {
    for (int seed = 1; seed < 4; seed++) {
      StochasticProgram program = Programs.random(seed, true);
      double optimum = Enumeration.optimum(program);
      for (long polls = 1; polls < 1000; polls += polls / 2 + 1) {
        AtomicLong left = new AtomicLong(polls);
        Result result =
            Runs.solve(program, solver, "", Stop.when(() -> left.decrementAndGet() < 0));
        assertFalse(result.bound() > optimum + 1e-6, "seed " + seed + " after " + polls);
        assertFalse(result.objective() < optimum - 1e-6, "seed " + seed + " after " + polls);
      }
    }
  }

  @Test
  void bidsUnlessTheFirstStageIsTheLargerPart() {
    assertEquals(SOLVER, Runs.solve(Programs.of(binary(1), ODD, ODD), "auto", "").solver());
    StochasticProgram wide = Programs.of(binary(new double[101]), ODD, ODD);
    assertEquals("extensive", Runs.solve(wide, "auto", "").solver());
  }

  @ParameterizedTest
  @ValueSource(strings = {SOLVER, "benders-dual"})
  void refusesIntegerRecourseAfterAFirstStageThatIsNotBinary(String solver) {
    for (boolean whole : new boolean[] {false, true}) {
      LinearModel.Builder first = new LinearModel.Builder();
      first.column(1, 0, whole ? 2 : 1, whole);
      StochasticProgram program = Programs.of(first.build(), ODD, ODD);
      InputException refusal =
          assertThrows(InputException.class, () -> Runs.solve(program, solver, ""));
      assertTrue(refusal.getMessage().contains("column y0 is not binary"), refusal.getMessage());
      assertEquals("extensive", Runs.solve(program, "auto", "").solver());
    }
  }
}
