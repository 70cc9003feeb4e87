package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The {@link Contract} holds with any settings that a solver accepts, and on every engine. */
class OptionsContractTest {
  private static final int MOST_DRAWS = 200;
  private static final int MIXES_IN_A_ROUND = 16;

  private final Random random = new Random(1);

  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void solvesWithEveryValueOfItsFlagsAndChoices(Solver solver) {
    Switches switches = new Switches(solver);
    List<Settings> changes = switches.singleChanges();
    assumeFalse(changes.isEmpty(), "It has none");
    Iterator<Problem> problems = Problems.endless(solver, 1);
    Budget budget = new Budget(1);
    for (int round = 0; budget.allows(round); round++) {
      for (Settings change : changes) {
        for (int repeat = 0; repeat < 3; repeat++) {
          boolean any = repeat == 0;
          // A value that the defaults contradict is tried among other values.
          budget.charge(
              untilAccepted(draw ->
                  Contract.check(
                      any ? problems.next() : withAnOptimum(problems),
                      Contract.request(solver)
                          .withSettings(switches.mix(random, draw < 4 ? 0 : 0.3, change)))));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void solvesWithRandomMixesOfItsOwnAndItsPartsSwitchesOnEveryEngine(Solver solver) {
    Switches switches = new Switches(solver);
    Iterator<Problem> problems = Problems.endless(solver, 2);
    Budget budget = new Budget(1);
    for (int round = 0; budget.allows(round); round++) {
      for (int mix = 0; mix < MIXES_IN_A_ROUND; mix++) {
        Request request = onEngine(solver, mix).withSeed(mix);
        budget.charge(
            untilAccepted(draw ->
                Contract.check(
                    problems.next(),
                    request.withSettings(switches.mix(random, share(draw), Settings.DEFAULTS)))));
      }
    }
  }

  /** Such numbers may slow the solver to a crawl, so it is stopped soon. */
  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void saysNothingFalseWithItsNumbersAtTheirLeast(Solver solver) {
    Switches switches = new Switches(solver);
    Iterator<Problem> problems = Problems.endless(solver, 3);
    Budget budget = new Budget(0.5);
    for (int round = 0; budget.allows(round); round++) {
      for (int mix = 0; mix < MIXES_IN_A_ROUND / 2; mix++) {
        budget.charge(
            untilAccepted(draw ->
                Contract.checkClaims(
                    problems.next(),
                    Contract.request(solver)
                        .withSettings(switches.mix(random, 0.2, switches.smallNumbers(random))),
                    Stop.after(0.25))));
      }
    }
  }

  private static Problem withAnOptimum(Iterator<Problem> problems) {
    Problem problem = problems.next();
    return Double.isFinite(problem.optimum()) ? problem : withAnOptimum(problems);
  }

  private static Request onEngine(Solver solver, int turn) {
    List<Engine> engines = Solving.PLUGINS.engines();
    return Contract.request(solver).withEngine(engines.get(turn % engines.size()).id());
  }

  /** Fewer options are drawn as rejections mount, since those contradict each other less often. */
  private static double share(int draw) {
    return 0.9 / (1 + draw / 10);
  }

  private static Result untilAccepted(IntFunction<Result> attempt) {
    for (int draw = 0; ; draw++) {
      try {
        return attempt.apply(draw);
      } catch (InputException rejected) {
        if (draw == MOST_DRAWS) {
          throw new AssertionError("No draw was accepted: " + rejected.getMessage(), rejected);
        }
      }
    }
  }
}
