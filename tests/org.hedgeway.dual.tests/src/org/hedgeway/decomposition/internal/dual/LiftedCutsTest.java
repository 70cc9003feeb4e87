package org.hedgeway.decomposition.internal.dual;

import static org.hedgeway.decomposition.internal.integer.Programs.NONE;
import static org.hedgeway.decomposition.internal.integer.Programs.binary;
import static org.hedgeway.decomposition.internal.integer.Programs.covering;
import static org.hedgeway.decomposition.internal.integer.Programs.row;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.decomposition.internal.dual.DualPlan.Copies;
import org.hedgeway.decomposition.internal.dual.DualPlan.Cuts;
import org.hedgeway.decomposition.internal.dual.DualPlan.Steps;
import org.hedgeway.decomposition.internal.dual.DualPlan.Update;
import org.hedgeway.decomposition.internal.dual.DualWorker.Reply;
import org.hedgeway.decomposition.internal.dual.DualWorker.Request;
import org.hedgeway.decomposition.internal.integer.Enumeration;
import org.hedgeway.decomposition.internal.integer.Enumeration.Design;
import org.hedgeway.decomposition.internal.integer.Programs;
import org.hedgeway.decomposition.internal.integer.Runs;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;

/** Strengthened and Lagrangian cuts: examples with known values, and validity by enumeration. */
class LiftedCutsTest {
  /** The example of Rahmaniani's thesis: Q(0) = 8 and Q(1) = 10.5. */
  static final StochasticProgram THESIS =
      Programs.of(
          binary(0),
          covering(
              false,
              row(1),
              row(15, 1, 8),
              row(10, 3, 13),
              row(10, 1, 7),
              row(-10, 2, -1),
              row(-70, 2, -49)));

  private static final Copies EXACT = new Copies(true, false, false, true, 0, true);
  private static final Steps FITTED = new Steps(Update.PROXIMAL, 10, 0, 0);
  private static final Steps PUBLISHED = new Steps(Update.PROXIMAL, 10, 0.01, 0.001);
  private static final Steps SUBGRADIENT = new Steps(Update.SUBGRADIENT, 10, 0, 0.001);

  private static DualWorker worker(StochasticProgram program, Copies copies, Steps steps) {
    DualPlan plan =
        new DualPlan(new DualPlan.Root(Cuts.LAGRANGIAN, false, 0, 1, NONE), copies, steps, 0);
    return new DualWorker.Factory(plan, copies.strong() ? OracleChoice.Standard.ENGINE : Forms.WEAK)
        .create(program, Runs.ENGINE, Stop.NEVER);
  }

  private static Reply ask(
      StochasticProgram program, Copies copies, Steps steps, Cuts kind, double... point) {
    try (DualWorker worker = worker(program, copies, steps)) {
      return worker.answer(new Request(0, kind, point));
    }
  }

  private static void assertCut(double constant, double[] slopes, Minorant cut) {
    assertEquals(constant, cut.constant(), 1e-5);
    assertArrayEquals(slopes, cut.slopes(), 1e-5);
  }

  @Test
  void liftsTheThesisExampleToItsConvexHull() {
    Reply strengthened = ask(THESIS, EXACT, FITTED, Cuts.STRENGTHENED, 0.65);
    assertCut(5.5, row(5), strengthened.minorants().getFirst());
    for (Steps steps : List.of(FITTED, PUBLISHED, SUBGRADIENT)) {
      assertCut(
          8, row(2.5), ask(THESIS, EXACT, steps, Cuts.LAGRANGIAN, 0.65).minorants().getFirst());
    }
  }

  @Test
  void goesOnAfterAFirstStepThatOvershoots() {
    List<Double> trace = new ArrayList<>();
    Ascent.Dual dual =
        multipliers -> {
          Plane closed = new Plane(8, row(0.65));
          Plane open = new Plane(10.5, row(-0.35));
          Plane least = closed.at(multipliers) < open.at(multipliers) ? closed : open;
          trace.addAll(List.of(multipliers[0], least.at(multipliers)));
          return new Ascent.Value(least.at(multipliers), List.of(least));
        };
    new Ascent(dual, PUBLISHED, List.of()).run(row(5), 10);
    assertArrayEquals(
        row(5, 8.75, -65, -34.25, 2.5, 9.625), trace.stream().mapToDouble(v -> v).toArray(), 1e-9);
  }

  @Test
  void solvesNoMipAtADesignOfAContinuousRecourse() {
    Reply reply = ask(THESIS, EXACT, FITTED, Cuts.LAGRANGIAN, 0);
    assertCut(8, row(-15), reply.minorants().getFirst());
    assertEquals(Map.of(), reply.tally().counts());
  }

  /** One arc of capacity 10 for a demand of 4. */
  @Test
  void liftsAFeasibilityCutFromTwoFifthsOfAnArcToAllOfIt() {
    StochasticProgram arc =
        Programs.of(binary(1), covering(false, row(1), row(0, 1, 4), row(10, -1, 0)));
    assertEquals(0.4, leastLevel(ask(arc, EXACT, FITTED, Cuts.STRENGTHENED, 0.2)), 1e-6);
    assertEquals(1, leastLevel(ask(arc, EXACT, FITTED, Cuts.LAGRANGIAN, 0.2)), 1e-6);
    Copies classical = new Copies(true, false, false, false, 0, true);
    assertEquals(0.4, leastLevel(ask(arc, classical, FITTED, Cuts.LAGRANGIAN, 0.2)), 1e-6);
  }

  private static double leastLevel(Reply reply) {
    return reply.feasibilityCuts().stream()
        .mapToDouble(cut -> cut.lower() / cut.values()[0])
        .max()
        .orElseThrow();
  }

  /** Fixing arc A with its multiplier of -240 would claim 380 at (0, 1, 0), which costs 200. */
  @Test
  void fixesACopyOnlyTogetherWithAMultiplierOfZero() {
    StochasticProgram parallel =
        Programs.of(
            binary(0, 0, 0),
            covering(
                false,
                row(10, 20, 50),
                row(0, 0, 0, 1, 1, 1, 10),
                row(6, 0, 0, -1, 0, 0, 0),
                row(0, 10, 0, 0, -1, 0, 0),
                row(0, 0, 3, 0, 0, -1, 0)));
    // The last arc is not full, so the duals are unique.
    Reply free = ask(parallel, EXACT, FITTED, Cuts.STRENGTHENED, 1, 0.2, 1);
    assertCut(500, row(-240, -300, 0), free.minorants().getFirst());
    Copies fixing = new Copies(true, false, true, false, 0, true);
    Reply fixed = ask(parallel, fixing, FITTED, Cuts.STRENGTHENED, 1, 0.2, 1);
    assertCut(440, row(0, -300, 0), fixed.minorants().getFirst());
    assertCut(500, row(-240, -300, 0), fixed.minorants().getLast());
    assertEquals(2, fixed.tally().counts().get("fixedCopies"));
  }

  @Test
  void everyKindOfCutHoldsAtEveryDesign() {
    Map<String, Long> counts = new HashMap<>();
    for (int seed = 0; seed < 3 * Runs.SEEDS; seed++) {
      StochasticProgram program =
          seed % 10 == 0 ? Programs.t4() : Programs.random(seed, seed % 3 == 1);
      List<Design> designs = Enumeration.designs(program);
      Random random = new Random(seed * 31L);
      for (Steps steps : List.of(FITTED, PUBLISHED, SUBGRADIENT)) {
        Copies copies =
            new Copies(
                random.nextBoolean(),
                random.nextBoolean(),
                random.nextBoolean(),
                true,
                random.nextBoolean() ? 0 : 0.4,
                random.nextInt(20) > 0);
        try (DualWorker worker = worker(program, copies, steps)) {
          for (int trial = 0; trial < 6; trial++) {
            Cuts kind = Cuts.values()[1 + trial % 3];
            double[] vector =
                kind == Cuts.JOINT_DUAL
                    ? random.doubles(program.firstStage().columns(), -20, 20).toArray()
                    : point(program.firstStage(), random);
            Reply reply = worker.answer(new Request(0, kind, vector));
            assertValid(reply, designs, "seed " + seed + ", " + copies + ", " + steps);
            reply.tally().counts().forEach((key, count) -> counts.merge(key, count, Long::sum));
          }
        }
      }
    }
    for (String part :
        List.of(
            "strengthenedCuts",
            "lagrangianCuts",
            "strengthenedFeasibilityCuts",
            "lagrangianFeasibilityCuts",
            "fixedCopies",
            "relaxedCopies",
            "inexactMips",
            "engineMips")) {
      assertTrue(counts.getOrDefault(part, 0L) > 0, part + " in " + counts);
    }
  }

  private static double[] point(LinearModel first, Random random) {
    return Arrays.stream(first.upper())
        .map(upper -> upper * Math.clamp(random.nextDouble(-0.2, 1.4), 0, 1))
        .toArray();
  }

  private static void assertValid(Reply reply, List<Design> designs, String where) {
    for (Design design : designs) {
      if (design.recourse()[0] < NONE) {
        for (Minorant cut : reply.minorants()) {
          assertTrue(cut.at(design.values()) <= design.recourse()[0] + 1e-6, where);
        }
        for (Cut cut : reply.feasibilityCuts()) {
          assertTrue(cut.violation(design.values()) <= 1e-7, where);
        }
      }
    }
  }
}
