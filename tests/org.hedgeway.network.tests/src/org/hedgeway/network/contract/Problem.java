package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkProgram;

/** A program, and the truth about it, which is worked out when first needed and then kept. */
final class Problem {
  /** What is known from outside the solvers. */
  interface Truth {
    /**
     * Of the minimising program. Plus infinity if the problem is infeasible, minus infinity if it
     * is unbounded.
     */
    double optimum();

    /** Checks whatever else is known. */
    default void check(Result result, String where) {}
  }

  private record Enumerated(BruteForce all, double optimum) implements Truth {
    @Override
    public void check(Result result, String where) {
      if (result.evaluation() != null) {
        assertEquals(
            all.cost(BruteForce.design(result.evaluation().design())),
            result.objective(),
            Contract.tolerance(result.objective()),
            where);
      } else if (result.status() == Status.INFEASIBLE) {
        int named = Integer.parseInt(result.unservedScenario().replaceAll("\\D", "0"));
        assertTrue(
            all.designs().allMatch(design -> all.recourse(named, design) == Contract.NONE), where);
      }
    }
  }

  private final String name;
  private final StochasticProgram program;
  private final Supplier<Truth> source;
  private Truth truth;

  private Problem(String name, StochasticProgram program, Supplier<Truth> source) {
    this.name = name;
    this.program = program;
    this.source = source;
  }

  /** A program with the method that finds its optimum. */
  static Problem of(
      String name, StochasticProgram program, ToDoubleFunction<StochasticProgram> reference) {
    Function<Double, Truth> known = optimum -> () -> optimum;
    return new Problem(name, program, () -> known.apply(reference.applyAsDouble(program)));
  }

  /** A network that is small enough to price every design. */
  static Problem of(String name, NetworkData network) {
    return new Problem(
        name,
        NetworkProgram.of(network),
        () -> {
          BruteForce all = new BruteForce(network);
          return new Enumerated(all, all.optimum());
        });
  }

  StochasticProgram program() {
    return program;
  }

  synchronized Truth truth() {
    truth = truth == null ? source.get() : truth;
    return truth;
  }

  double optimum() {
    return truth().optimum();
  }

  boolean suits(Solver solver) {
    return solver.refusal(program).isEmpty();
  }

  @Override
  public String toString() {
    return name;
  }
}
