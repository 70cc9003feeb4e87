package org.hedgeway.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.cli.internal.output.ProgressLine;
import org.hedgeway.cli.internal.output.ResultJson;
import org.hedgeway.cli.internal.output.Summary;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Stop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prices a given design. */
@Command(name = "evaluate", description = "Prices a given design in every scenario.")
final class EvaluateCommand implements Callable<Integer> {
  private final Toolbox toolbox;

  @Mixin private ProblemArguments problem = new ProblemArguments();

  @Option(
      names = "--design",
      required = true,
      paramLabel = "RESULT",
      description = "A JSON object with a \"design\", as 'solve --out' and 'solve --json' write.")
  private Path designFile = Path.of("");

  @Mixin private RunArguments run = new RunArguments();
  @Mixin private OutputArguments output = new OutputArguments();

  EvaluateCommand(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  @Override
  public Integer call() {
    Request request = run.applyTo(Request.defaults());
    List<Path> inputs = new ArrayList<>(problem.files().paths());
    inputs.add(designFile);
    output.check(inputs);
    DesignFile file = DesignFile.read(designFile);
    StochasticProgram program = toolbox.load(problem.files(), request.settings(), List.of());
    double[] design = file.designFor(program);
    Runner runner = toolbox.runner();
    long start = System.nanoTime();
    Evaluation evaluation;
    try (ProgressLine notes = new ProgressLine(toolbox.terminal(), Stop.NEVER, 0)) {
      evaluation = runner.evaluate(program, design, request, notes);
    }
    double seconds = (System.nanoTime() - start) * 1e-9;
    output.deliver(
        toolbox.terminal(),
        () -> Summary.of(program, evaluation),
        ResultJson.of(program, evaluation, seconds),
        program,
        evaluation);
    return Exit.OK;
  }
}
