package org.hedgeway.cli.internal;

import java.util.concurrent.Callable;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.cli.internal.output.ProgressLine;
import org.hedgeway.cli.internal.output.ResultJson;
import org.hedgeway.cli.internal.output.Summary;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Stop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the best design. */
@Command(
    name = "solve",
    description = "Finds the design of least expected cost, and proves how good it is.",
    footer = {
      "",
      "Defaults: --gap 0.0001, no time limit, all cores, --seed 0.",
      "Ctrl-C reports the best design so far; a second one ends at once."
    })
final class SolveCommand implements Callable<Integer> {
  private final Toolbox toolbox;

  @Mixin private ProblemArguments problem = new ProblemArguments();

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "One of 'hedgeway solvers'. Default: auto, which picks one and says why.")
  private String solver = "auto";

  @Mixin private SearchArguments search = new SearchArguments();
  @Mixin private RunArguments run = new RunArguments();
  @Mixin private OutputArguments output = new OutputArguments();

  SolveCommand(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  @Override
  public Integer call() {
    Stop interrupt = toolbox.catchInterrupts();
    Request request = run.applyTo(search.applyTo(Request.defaults().withSolver(solver)));
    Runner runner = toolbox.runner();
    output.check(problem.files().paths());
    StochasticProgram program =
        toolbox.load(problem.files(), request.settings(), runner.options(solver));
    // The first note of auto is the reason for its choice. A summary gives that itself.
    int notesInSummary = solver.equals("auto") && !output.json() ? 1 : 0;
    Result result;
    try (ProgressLine progress = new ProgressLine(toolbox.terminal(), interrupt, notesInSummary)) {
      result = runner.solve(program, request, interrupt, progress);
    }
    output.deliver(
        toolbox.terminal(),
        () -> Summary.of(program, result, result.notes().subList(0, notesInSummary)),
        ResultJson.of(program, result),
        program,
        result.evaluation());
    return Exit.OK;
  }
}
