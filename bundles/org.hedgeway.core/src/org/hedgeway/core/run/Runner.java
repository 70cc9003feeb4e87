package org.hedgeway.core.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.hedgeway.core.Extension;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.internal.AutoSolver;
import org.hedgeway.core.internal.Context;
import org.hedgeway.core.internal.DesignCheck;
import org.hedgeway.core.internal.EngineChoice;
import org.hedgeway.core.internal.Parts;
import org.hedgeway.core.internal.Scoreboard;
import org.hedgeway.core.internal.Supervisor;
import org.hedgeway.core.internal.Verdict;
import org.hedgeway.core.internal.structure.Caveat;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/**
 * Solves programs with the installed plugins, and checks every result before it is returned.
 * Thread-safe.
 */
public final class Runner {
  /** The least gap worked to. Below it, the difference is rounding error in the LPs. */
  public static final double LEAST_GAP = 1e-7;

  private final Plugins plugins;

  public Runner(Plugins plugins) {
    this.plugins = plugins;
  }

  /**
   * The options that a solve with this solver accepts; for {@code auto}, those of every solver.
   *
   * @throws InputException if there is no such solver
   */
  public List<Option<?>> options(String solverId) {
    Solver solver = Plugins.find(plugins.solvers(), "solver", solverId);
    List<Extension> owners =
        new ArrayList<>(solver instanceof AutoSolver ? plugins.solvers() : List.of(solver));
    owners.addAll(plugins.separators());
    owners.addAll(plugins.heuristics());
    owners.addAll(plugins.executors());
    Set<Option<?>> options = new LinkedHashSet<>();
    owners.forEach(owner -> options.addAll(owner.options()));
    options.add(Parts.EXECUTOR);
    return List.copyOf(options);
  }

  /**
   * Of those options, the ones that have an effect, by the id of the solver or part that declares
   * them. The solver's own come first.
   *
   * @throws InputException if there is no such solver
   */
  public Map<String, List<Option<?>>> optionsRead(String solverId) {
    return Parts.optionsRead(plugins, Plugins.find(plugins.solvers(), "solver", solverId));
  }

  /** The id of the solver that {@code auto} takes for this program, if any can solve it. */
  public Optional<String> choice(StochasticProgram program) {
    return AutoSolver.choose(plugins.solvers(), program).map(choice -> choice.solver().id());
  }

  /**
   * Lets the solver judge its settings before there is a program.
   *
   * @return a warning for each setting of another solver or part, which this one does not read
   * @throws InputException for an unknown solver, or options that contradict each other
   */
  public List<String> validate(Request request) {
    Solver solver = Plugins.find(plugins.solvers(), "solver", request.solver());
    return validate(solver, request.settings(), () -> Optional.of(Request.defaults().solver()));
  }

  /**
   * Solves a program. A setting of an installed solver or part that this solver does not read gets
   * a note. Other unknown keys are ignored: a front end validates them against {@link #options} and
   * the options of its own readers.
   *
   * @param cancel ends the solve early, as the time limit does; the best design is still checked
   * @throws InputException for an unknown solver or engine, or a solver that refuses the program or
   *     its settings
   * @throws CheckException if the check contradicts the solver
   */
  public Result solve(
      StochasticProgram program, Request request, Stop cancel, RunListener listener) {
    Scoreboard board = new Scoreboard();
    Supervisor supervisor = new Supervisor(board, listener, System.nanoTime());
    AtomicBoolean over = new AtomicBoolean();
    Stop limit = Stop.after(request.timeLimit()).or(cancel);
    Stop stop = limit.or(Stop.when(over::get));
    Solver solver = solver(request.solver(), program, board);
    program.structure(Caveat.class).map(Caveat::sentence).ifPresent(board::note);
    validate(solver, request.settings(), () -> choice(program)).forEach(board::note);
    Engine engine =
        EngineChoice.choose(
            plugins.engines(),
            request.engine(),
            solver.preferredEngines(request.settings()),
            board::note);
    Context context =
        new Context(
            Math.max(request.gap(), LEAST_GAP),
            request.threads(),
            request.seed(),
            request.settings(),
            stop,
            board,
            engine,
            Plugins.find(plugins.executors(), "executor", request.settings().get(Parts.EXECUTOR)),
            plugins.separators().stream().filter(solver::uses).toList(),
            plugins.heuristics().stream().filter(solver::uses).toList());
    Outcome outcome;
    try {
      outcome = supervisor.run(solver, program, context);
    } finally {
      over.set(true);
    }
    double solved = supervisor.seconds();
    DesignCheck check =
        new DesignCheck(program, engine, request.threads()).of(board, context.gap(), limit);
    Verdict verdict = Verdict.of(check, solver.id(), outcome, board, context.gap());
    board.time("check", supervisor.seconds() - solved);
    supervisor.relayNotes();
    return new Result(
        verdict.status(),
        verdict.evaluation(),
        program.reported(verdict.bound()),
        supervisor.seconds(),
        solver.id(),
        engine.id(),
        verdict.unservedScenario(),
        board.notes(),
        board.counters(),
        board.timers());
  }

  /**
   * Prices a design in every scenario, as the check does. Of the request, the engine and the
   * threads are used.
   *
   * @throws InputException if the design breaks a bound, row or integrality of the first stage
   */
  public Evaluation evaluate(
      StochasticProgram program, double[] design, Request request, RunListener listener) {
    Engine engine =
        EngineChoice.choose(plugins.engines(), request.engine(), List.of(), listener::note);
    program.structure(Caveat.class).map(Caveat::sentence).ifPresent(listener::note);
    DesignCheck check = new DesignCheck(program, engine, request.threads());
    check
        .firstStageFault(design)
        .ifPresent(fault -> {
          throw new InputException(
              "the design " + fault, "Give a design that was made for this problem.");
        });
    return check.price(design);
  }

  private List<String> validate(
      Solver solver, Settings settings, Supplier<Optional<String>> fitting) {
    try {
      solver.validate(settings);
    } catch (InputException conflict) {
      throw new InputException(
          conflict.fault(),
          conflict.remedy()
              + fitting
                  .get()
                  .map(id -> " Or use the solver " + id + " with its defaults.")
                  .orElse(""));
    }
    return Parts.unread(plugins, solver, settings);
  }

  private Solver solver(String id, StochasticProgram program, Monitor monitor) {
    Solver named = Plugins.find(plugins.solvers(), "solver", id);
    Optional<String> refusal = named.refusal(program);
    if (refusal.isEmpty() && !(named instanceof AutoSolver)) {
      return named;
    }
    Optional<AutoSolver.Choice> choice = AutoSolver.choose(plugins.solvers(), program);
    if (refusal.isPresent() || choice.isEmpty()) {
      throw new InputException(
          "the solver "
              + id
              + " cannot solve this problem"
              + refusal.map(why -> ", because " + why).orElse(""),
          choice
              .map(c -> "Use the solver " + c.solver().id() + ".")
              .orElse("No installed solver can."));
    }
    monitor.note(choice.get().explanation());
    return choice.get().solver();
  }
}
