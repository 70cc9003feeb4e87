package org.hedgeway.cli.internal.bench;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hedgeway.cli.internal.Toolbox;
import org.hedgeway.core.InputException;
import org.hedgeway.core.run.Request;
import picocli.CommandLine.Option;

/** The arguments that say who takes part. */
final class ContenderArguments {
  @Option(
      names = "--solver",
      split = ",",
      paramLabel = "ID",
      description = "The solvers to time. Default: the suite's contenders, or else auto.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--contender",
      paramLabel = "'NAME SOLVER KEY=VALUE...'",
      description =
          "A solver with options of its own, or just the name of one of the suite's; may be"
              + " repeated. The others are compared with the first.")
  private List<String> definitions = new ArrayList<>();

  /** Those of --solver, then those of --contender; or else the suite's. */
  List<Contender> chosen(Suite suite) {
    List<Contender> chosen = new ArrayList<>();
    solvers.stream().distinct().map(Contender::of).forEach(chosen::add);
    for (String definition : definitions) {
      List<String> words = List.of(definition.strip().split("\\s+"));
      chosen.add(words.size() == 1 ? suite.contender(words.getFirst()) : Contender.parse(words));
    }
    Set<String> names = new HashSet<>();
    for (Contender contender : chosen) {
      if (!names.add(contender.name())) {
        throw new InputException(
            "two contenders are named '" + contender.name() + "'", "Give each its own name.");
      }
    }
    if (chosen.isEmpty()) {
      return suite.contenders().isEmpty() ? List.of(Contender.of("auto")) : suite.contenders();
    }
    return chosen;
  }

  /** The contender's request, once its solver has accepted the settings. */
  static Request validated(Contender contender, Request common, Toolbox toolbox) {
    Request request = contender.request(common);
    try {
      // The option of a reader would give this contender another problem than the others get.
      toolbox.validateOwn(contender.settings(), contender.solver());
      toolbox.validate(request.settings(), toolbox.runner().options(contender.solver()));
      toolbox.runner().validate(request);
      toolbox.requireEngine(request.engine());
    } catch (InputException e) {
      throw contender.name().equals(contender.solver())
          ? e
          : new InputException("the contender " + contender.name() + ": " + e.fault(), e.remedy());
    }
    return request;
  }
}
