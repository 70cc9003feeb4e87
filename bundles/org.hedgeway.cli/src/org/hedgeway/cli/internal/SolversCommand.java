package org.hedgeway.cli.internal;

import java.util.concurrent.Callable;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.cli.internal.output.Catalogue;
import org.hedgeway.cli.internal.output.Json;
import org.hedgeway.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists what is installed. */
@Command(
    name = "solvers",
    description = "Lists the solvers, formats and generators, with the options that --set takes.")
final class SolversCommand implements Callable<Integer> {
  private final Toolbox toolbox;

  @Option(names = "--json", description = "Print the solvers as a JSON list.")
  private boolean json;

  @Option(names = "--markdown", description = "Print the reference page of the options.")
  private boolean markdown;

  SolversCommand(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  @Override
  public Integer call() {
    if (json && markdown) {
      throw new InputException("--json and --markdown exclude each other", "Give one of them.");
    }
    Catalogue catalogue = new Catalogue(toolbox.plugins(), toolbox.studies());
    toolbox
        .terminal()
        .out()
        .print(
            json
                ? Json.text(catalogue.solversJson()) + "\n"
                : markdown ? catalogue.markdown() : catalogue.text());
    return Exit.OK;
  }
}
