package org.hedgeway.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Goes once through the common commands, while the start script has the JVM record the classes that
 * they load. A step that fails only makes later starts slower.
 */
@Command(name = "rehearse", hidden = true)
final class RehearseCommand implements Callable<Integer> {
  private final Toolbox toolbox;

  @Parameters(paramLabel = "FOLDER")
  private Path folder = Path.of("");

  RehearseCommand(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  @Override
  public Integer call() {
    Settings small =
        new Settings(Map.of("nodes", "6", "arcs", "16", "commodities", "4", "scenarios", "6"));
    Studies studies = toolbox.studies();
    List<Path> files =
        studies.write(studies.generate("network", small), folder.resolve("rehearsal.dow"));
    String input = files.getFirst().toString();
    String scenarios = "--scenarios=" + files.getLast();
    String result = folder.resolve("rehearsal.json").toString();
    Main.run(toolbox, "solve", input, scenarios, "--time-limit=2", "--out", result);
    Main.run(toolbox, "solve", input, scenarios, "--time-limit=2", "--solver=extensive", "--json");
    Main.run(toolbox, "evaluate", input, scenarios, "--design", result);
    Main.run(toolbox, "solvers");
    Main.run(toolbox, "--help");
    toolbox.terminal().out().flush();
    // Only an ordinary exit writes the record.
    System.exit(Exit.OK);
    return Exit.OK;
  }
}
