package org.hedgeway.network.contract;

import static org.hedgeway.network.contract.Solving.solve;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The {@link Contract} on how a run ends: by a stop, a time limit or its gap. */
class StoppingContractTest {
  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void keepsItsBoundsValidWhereverItIsStopped(Solver solver) {
    Problem problem = Size.MEDIUM.problem(solver);
    Budget budget = new Budget(1.5);
    int stopped = 0;
    for (long polls = 1; polls < 3000 && budget.allows(polls < 10 ? 0 : 1); ) {
      AtomicLong left = new AtomicLong(polls);
      Stop stop = Stop.when(() -> left.decrementAndGet() < 0).or(Stop.after(1));
      Result result = budget.charge(Contract.checkClaims(problem, Contract.request(solver), stop));
      stopped += left.get() < 0 && result.status() != Status.OPTIMAL ? 1 : 0;
      polls += polls / 2 + 1;
    }
    assertTrue(stopped > 0);
  }

  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void endsAtItsTimeLimitOrWhenCancelled(Solver solver) {
    StochasticProgram program = Size.HARD.problem(solver).program();
    Request request = Contract.request(solver).withThreads(2);
    for (Result result :
        List.of(
            solve(program, request.withTimeLimit(0.5)),
            solve(program, request, Stop.after(0.3)),
            solve(program, request.withTimeLimit(0)))) {
      assertTrue(
          result.status() == Status.FEASIBLE || result.status() == Status.UNKNOWN,
          result.status().id());
      assertFalse(program.reported(result.bound()) > program.reported(result.objective()));
      assertTrue(result.seconds() < Contract.PATIENCE_SECONDS);
    }
  }

  /** On ever larger problems, as long as the solver is quick. */
  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void repeatsARunThatIsNotStopped(Solver solver) {
    Request request = Contract.request(solver).withGap(0.005).withThreads(2);
    for (Size size : List.of(Size.SMALL, Size.MEDIUM, Size.LARGE)) {
      StochasticProgram program = size.problem(solver).program();
      Stop patience = Stop.after(size == Size.SMALL ? Contract.PATIENCE_SECONDS : 1.5);
      Result first = solve(program, request, patience);
      if (patience.requested()) {
        assertFalse(size == Size.SMALL, "It did not end");
        return;
      }
      Result second = solve(program, request);
      assertTrue(first.status() == Status.OPTIMAL || !solver.exact(), size.name());
      assertArrayEquals(design(first), design(second), size.name());
      assertEquals(first.objective(), second.objective(), size.name());
      assertEquals(first.bound(), second.bound(), size.name());
      assertEquals(first.counters(), second.counters(), size.name());
      if (second.seconds() > 0.3) {
        return;
      }
    }
  }

  private static double[] design(Result result) {
    return result.evaluation() == null ? null : result.evaluation().design();
  }
}
