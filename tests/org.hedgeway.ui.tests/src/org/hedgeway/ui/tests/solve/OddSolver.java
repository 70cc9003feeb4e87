package org.hedgeway.ui.tests.solve;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Display;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;

/** Solvers that behave as a stranger's might. None is exact, so {@code auto} never takes one. */
public abstract class OddSolver implements Solver {
  @Override
  public String id() {
    return "test-" + getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  @Override
  public String description() {
    return "A solver of the tests.";
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage();
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    throw new ArithmeticException("out of luck");
  }

  /** Builds everything, and then searches in vain until it is stopped. */
  public static final class Patient extends OddSolver {
    static final AtomicInteger SEARCHING = new AtomicInteger();

    @Override
    public Outcome solve(StochasticProgram program, SolveContext context) {
      context.monitor().design(program.firstStage().upper(), 1e6);
      context.monitor().bound(1);
      SEARCHING.incrementAndGet();
      while (!context.stop().requested()) {
        LockSupport.parkNanos(5_000_000);
      }
      SEARCHING.decrementAndGet();
      return Outcome.FINISHED;
    }
  }

  /** Throws when it solves, and rejects any width but the default. */
  public static final class Throwing extends OddSolver {
    private static final Option<Integer> WIDTH = Option.integer("test.width", 1, 1, 9, "");

    @Override
    public List<Option<?>> options() {
      return List.of(WIDTH);
    }

    @Override
    public void validate(Settings settings) {
      if (settings.get(WIDTH) > 1) {
        throw new InputException("the options clash", "Set test.width to 1.");
      }
    }
  }

  /** Claims that building everything is free. */
  public static final class Lying extends OddSolver {
    @Override
    public Outcome solve(StochasticProgram program, SolveContext context) {
      context.monitor().design(program.firstStage().upper(), 0);
      return Outcome.FINISHED;
    }
  }

  /** Fits no problem, and must not be asked on the UI thread. */
  public static final class Picky extends OddSolver {
    @Override
    public Optional<String> refusal(StochasticProgram program) {
      return Optional.of(Display.getCurrent() == null ? "it lacks R&D" : "the UI thread asked");
    }
  }
}
