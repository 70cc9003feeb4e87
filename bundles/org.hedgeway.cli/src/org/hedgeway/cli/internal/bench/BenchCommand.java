package org.hedgeway.cli.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.cli.internal.RunArguments;
import org.hedgeway.cli.internal.SearchArguments;
import org.hedgeway.cli.internal.Toolbox;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.cli.internal.host.Terminal;
import org.hedgeway.cli.internal.output.Text;
import org.hedgeway.core.InputException;
import org.hedgeway.core.run.Request;
import org.hedgeway.engine.Stop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a suite. */
@Command(
    name = "bench",
    description = "Times a suite of instances, and fails if any results contradict each other.",
    footer = {
      "",
      "The suite gives the defaults of --gap, --time-limit, --threads and --mode.",
      "The same command again goes on where an interrupted one stopped."
    })
public final class BenchCommand implements Callable<Integer> {
  private record Contender(String name, Trial trial, Request request) {}

  private final Toolbox toolbox;

  @Parameters(
      paramLabel = "SUITE",
      description = "A suite file, or the name of one that comes with Hedgeway, such as ratio.")
  private Path suiteName = Path.of("");

  @Option(
      names = "--instances",
      paramLabel = "DIR",
      description =
          "The folder of instances. Default: the suite's folder if they are there, else"
              + " HEDGEWAY_INSTANCES.")
  private @Nullable Path instanceFolder;

  @Option(
      names = "--only",
      paramLabel = "PATTERN",
      description = "Run the instances whose names hold a match of this regular expression.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--mode",
      split = ",",
      paramLabel = "MODE",
      description =
          "warm (in this JVM, after other instances), fresh (a process each), or warm,fresh.")
  private @Nullable List<Mode> modes;

  @Option(names = "--peer", description = "Also time HiGHS on the extensive form, at its best.")
  private boolean withPeer;

  @Option(
      names = "--results",
      paramLabel = "FILE",
      description = "Where results are appended and looked up. Default: bench-SUITE.jsonl.")
  private @Nullable Path resultsFile;

  @Option(names = "--restart", description = "Empty the results file first.")
  private boolean restart;

  @Option(
      names = "--solver",
      split = ",",
      paramLabel = "ID",
      description = "The solvers to time. Default: auto.")
  private @Nullable List<String> solvers;

  @Mixin private SearchArguments search = new SearchArguments();
  @Mixin private RunArguments run = new RunArguments();

  public BenchCommand(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  @Override
  public Integer call() throws IOException {
    Terminal terminal = toolbox.terminal();
    Stop interrupt = toolbox.catchInterrupts();
    Suite suite = Suite.find(suiteName);
    Path folder = folder(suite);
    Request request = run.applyTo(search.applyTo(suite.request()));
    List<Instance> instances = selected(suite, folder);
    List<Contender> contenders = contenders(suite, folder, request, interrupt);
    List<String> names = contenders.stream().map(Contender::name).toList();
    KnownOptima known = new KnownOptima(folder);
    Path named = resultsFile;
    Path file = named == null ? Path.of("bench-" + suite.name() + ".jsonl") : named;
    try (ResultsFile results = ResultsFile.open(file, restart)) {
      Report report = new Report(instances, names);
      Session session = new Session(terminal, interrupt, results, report);
      terminal.out().append(report.header()).flush();
      List<Peer> peers = new ArrayList<>();
      for (int i = 0; i < instances.size() && !interrupt.requested(); i++) {
        Instance instance = instances.get(i);
        terminal.err().println("Instance " + (i + 1) + " of " + instances.size());
        for (Contender c : contenders) {
          session.measure(instance, c.name(), c.trial(), c.request(), Double.POSITIVE_INFINITY);
        }
        if (withPeer) {
          Trial fresh = new FreshTrial(terminal, interrupt);
          Peer.measure(session, fresh, instance, request).ifPresent(peers::add);
        }
        session.crossCheck(instance, known);
      }
      terminal.out().append(Report.summary(names, session.measurements(), peers));
      return conclude(session, file, interrupt);
    }
  }

  private int conclude(Session session, Path file, Stop interrupt) {
    PrintWriter out = toolbox.terminal().out();
    if (session.reused() > 0) {
      out.println(
          "Took %s from %s; --restart measures again."
              .formatted(Text.count(session.reused(), "earlier result"), file));
    }
    if (interrupt.requested()) {
      out.println("Interrupted. The same command, without --restart, goes on from here.");
    }
    session.failures().forEach(f -> out.println("FAILED " + f.lines().findFirst().orElse("")));
    if (!session.failures().isEmpty()) {
      return Exit.FAULT;
    }
    return interrupt.requested() ? Exit.INTERRUPTED : Exit.OK;
  }

  private Path folder(Suite suite) {
    Path named = instanceFolder;
    if (named != null) {
      return named;
    }
    Path beside = suite.file().toAbsolutePath().getParent();
    String variable = System.getenv().getOrDefault("HEDGEWAY_INSTANCES", "");
    boolean there = Files.exists(suite.instances().getFirst().in(beside).files().input());
    return there || variable.isEmpty() ? beside : Path.of(variable);
  }

  private List<Instance> selected(Suite suite, Path folder) {
    List<Instance> instances =
        suite.instances().stream()
            .filter(instance -> only.matcher(instance.name()).find())
            .map(instance -> instance.in(folder))
            .toList();
    if (instances.isEmpty()) {
      throw new InputException(
          "no instance matches '" + only + "'",
          "Match a name such as " + suite.instances().getFirst().name() + ".");
    }
    instances.forEach(Instance::requirePresent);
    return instances;
  }

  private List<Contender> contenders(Suite suite, Path folder, Request request, Stop interrupt) {
    List<Mode> givenModes = modes;
    Set<Mode> chosen = new TreeSet<>(givenModes == null ? suite.modes() : givenModes);
    List<Instance> warmUps = suite.warmUps().stream().map(w -> w.in(folder)).toList();
    if (chosen.contains(Mode.WARM)) {
      if (warmUps.isEmpty()) {
        throw new InputException(
            suite.file(),
            "warm runs need other instances to warm up on",
            "Add lines 'warm-up NAME INPUT [SCENARIOS]', or give --mode fresh.");
      }
      warmUps.forEach(Instance::requirePresent);
    }
    Trial warm = new WarmTrial(toolbox, interrupt, warmUps, suite.warmUpSeconds());
    Trial fresh = new FreshTrial(toolbox.terminal(), interrupt);
    List<String> givenSolvers = solvers;
    List<Contender> contenders = new ArrayList<>();
    for (String id : new LinkedHashSet<>(givenSolvers == null ? List.of("auto") : givenSolvers)) {
      toolbox.validate(request.settings(), toolbox.runner().options(id));
      for (Mode mode : chosen) {
        Trial trial = mode == Mode.WARM ? warm : fresh;
        contenders.add(new Contender(id + " " + mode.id(), trial, request.withSolver(id)));
      }
    }
    return contenders;
  }
}
