package org.hedgeway.decomposition.internal.dual;

import static org.hedgeway.decomposition.internal.integer.Programs.binary;
import static org.hedgeway.decomposition.internal.integer.Programs.covering;
import static org.hedgeway.decomposition.internal.integer.Programs.row;
import static org.hedgeway.decomposition.internal.integer.Runs.assertProves;
import static org.hedgeway.decomposition.internal.integer.Runs.count;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.decomposition.internal.integer.Enumeration;
import org.hedgeway.decomposition.internal.integer.Programs;
import org.hedgeway.decomposition.internal.integer.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver's root bounds on examples whose values are known, and its optima by enumeration. */
class BendersDualTest {
  private static final String EXACT_ROOT = "root-only=true root-gap=0 mip-gap=0 least-lift=0 ";

  private static Result solve(StochasticProgram program, String options) {
    List<String> words = Arrays.stream(options.split(" +")).map(word -> "bdd." + word).toList();
    return Runs.solve(program, "benders-dual", String.join(" ", words));
  }

  @ParameterizedTest
  @CsvSource({"bd, 2.4", "bdd3, 8", "bdd4, 8", "ldd, 8"})
  void boundsTheThesisExample(String preset, double bound) {
    Result result = solve(LiftedCutsTest.THESIS, EXACT_ROOT + "preset=" + preset);
    assertEquals(bound, result.bound(), 1e-5);
    assertEquals(0, count(result, "nodes"));
  }

  @ParameterizedTest
  @CsvSource({
    "preset=bd strong=false, 87.1944",
    "preset=bd, 98.1944",
    "preset=bdd3 strong=false, 127",
    "preset=bdd3 lift-feasibility=true, 127",
    "preset=bdd3 strong=false wait-and-see=false, 127",
    "preset=bdd3 fixing=true, 127",
    "preset=ldd root-rounds=1, 102.75",
    "preset=ldd, 127"
  })
  void boundsTheNetworkT4(String options, double bound) {
    assertEquals(bound, solve(Programs.t4(), EXACT_ROOT + options).bound(), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "bd, false, false, false",
    "bdd1, true, false, false",
    "bdd2, true, false, true",
    "bdd3, true, true, false",
    "bdd4, true, true, true"
  })
  void eachPresetUsesItsOwnParts(
      String preset, boolean strengthened, boolean lagrangian, boolean partial) {
    Result result = solve(Programs.t4(), "strong=false preset=" + preset);
    assertProves(127, result, preset);
    assertEquals(strengthened, count(result, "strengthenedRounds") > 0);
    assertEquals(lagrangian, count(result, "lagrangianRounds") > 0);
    assertEquals(lagrangian, count(result, "multiplierSteps") > 0);
    assertEquals(partial, count(result, "relaxedCopies") > 0);
  }

  @Test
  void findsDesignsAtTheRootOnlyThroughThePool() {
    Result with = solve(Programs.t4(), EXACT_ROOT + "preset=bdd3 pool-repeats=3");
    assertProves(127, with, "");
    assertTrue(count(with, "poolIncumbents") > 0);
    Result without = solve(Programs.t4(), EXACT_ROOT + "preset=bdd3 pool-repeats=0");
    assertEquals(Status.UNKNOWN, without.status());
    assertEquals(0, count(without, "poolDesigns"));
  }

  @Test
  void reachesTheWaitAndSeeValueBeforeAnyAscent() {
    String oneStep = EXACT_ROOT + "strong=false root-rounds=1 steps=1 wait-and-see=";
    Result with = solve(Programs.t4(), oneStep + true);
    assertTrue(with.bound() >= 102.75 - 1e-6, "bound " + with.bound());
    assertEquals(3, count(with, "waitAndSeeCuts"));
    assertEquals(0, count(solve(Programs.t4(), oneStep + false), "waitAndSeeCuts"));
  }

  @Test
  void leavesTheRootAtItsLimits() {
    assertEquals(1, count(solve(Programs.t4(), "root-rounds=1"), "lagrangianRounds"));
    assertEquals(0, count(solve(Programs.t4(), "root-seconds=1e-9"), "scenarioMips"));
    Result early = solve(Programs.t4(), "root-only=true root-gap=0.3");
    assertTrue(early.gap() > 0.01 && early.gap() <= 0.3, "gap " + early.gap());
  }

  /** Q1 = |y1 - y2| and Q2 = |y1 + y2 - 1|. Each design costs 0.5, but both hulls are 0 inside. */
  @Test
  void needsTheTreeWhereTheScenariosHullsLeaveAGap() {
    StochasticProgram program =
        Programs.of(
            binary(0, 0),
            covering(false, row(1), row(1, -1, 1, 0), row(-1, 1, 1, 0)),
            covering(false, row(1), row(1, 1, 1, 1), row(-1, -1, 1, -1)));
    assertEquals(0, solve(program, EXACT_ROOT + "preset=bdd3").bound(), 1e-6);
    assertProves(0.5, solve(program, "preset=bdd3"), "");
  }

  @Test
  void solvesRandomProgramsWithIntegerAndContinuousRecourse() {
    List<String> variants =
        List.of(
            "preset=bdd1",
            "preset=bdd2 fixing=true",
            "preset=bdd3 lift-feasibility=true",
            "preset=bdd4 update=subgradient mip-gap=0.3",
            "preset=ldd root-rounds=20");
    for (int seed = 0; seed < Runs.SEEDS + 3; seed++) {
      StochasticProgram program = Programs.random(seed, seed % 5 < 3);
      double optimum = Enumeration.optimum(program);
      for (String variant : variants) {
        assertProves(optimum, solve(program, variant), "seed " + seed + ", " + variant);
      }
    }
  }
}
