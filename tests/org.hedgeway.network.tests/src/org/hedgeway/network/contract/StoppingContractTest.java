package org.hedgeway.network.contract;

import static org.hedgeway.network.contract.Solving.solve;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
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
  private static final String SMALL = "nodes=5 arcs=14 commodities=4 scenarios=4";
  private static final String MEDIUM = "nodes=7 arcs=26 commodities=8 seed=3 scenarios=9";
  private static final String LARGE = "nodes=10 arcs=50 commodities=15 scenarios=100";

  /** Far beyond what any solver proves in the time that the tests give it. */
  private static final String HARD =
      "nodes=20 arcs=220 commodities=100 tightness=8 fixed-cost-ratio=10 scenarios=16";

  private static final Map<String, Problem> GENERATED = new ConcurrentHashMap<>();

  /** The generated network, with one scenario only if the solver takes no more. */
  private static Problem network(String options, Solver solver) {
    return Stream.of(options, options + " scenarios=1")
        .map(words -> GENERATED.computeIfAbsent(words, Problems::generated))
        .filter(problem -> problem.suits(solver))
        .findFirst()
        .orElseThrow(() -> new AssertionError(solver.id() + " takes no network. Add its kind."));
  }

  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void keepsItsBoundsValidWhereverItIsStopped(Solver solver) {
    Problem problem = network(MEDIUM, solver);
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
    StochasticProgram program = network(HARD, solver).program();
    Request request = Contract.request(solver).withThreads(2);
    for (Result result :
        List.of(
            solve(program, request.withTimeLimit(0.5)),
            solve(program, request, Stop.after(0.3)),
            solve(program, request.withTimeLimit(0)))) {
      assertTrue(
          result.status() == Status.FEASIBLE || result.status() == Status.UNKNOWN,
          result.status().id());
      assertFalse(result.bound() > result.objective());
      assertTrue(result.seconds() < Contract.PATIENCE_SECONDS);
    }
  }

  /** On ever larger networks, as long as the solver is quick. */
  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void repeatsARunThatIsNotStopped(Solver solver) {
    Request request = Contract.request(solver).withGap(0.005).withThreads(2);
    for (String size : List.of(SMALL, MEDIUM, LARGE)) {
      StochasticProgram program = network(size, solver).program();
      Stop patience = Stop.after(size.equals(SMALL) ? Contract.PATIENCE_SECONDS : 1.5);
      Result first = solve(program, request, patience);
      if (patience.requested()) {
        assertFalse(size.equals(SMALL), "It did not end");
        return;
      }
      Result second = solve(program, request);
      assertTrue(first.status() == Status.OPTIMAL || !solver.exact(), size);
      assertArrayEquals(design(first), design(second), size);
      assertEquals(first.objective(), second.objective(), size);
      assertEquals(first.bound(), second.bound(), size);
      assertEquals(first.counters(), second.counters(), size);
      if (second.seconds() > 0.3) {
        return;
      }
    }
  }

  private static double[] design(Result result) {
    return result.evaluation() == null ? null : result.evaluation().design();
  }
}
