package org.hedgeway.cli.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.cli.internal.RunArguments;
import org.hedgeway.cli.internal.SearchArguments;
import org.hedgeway.cli.internal.Toolbox;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.cli.internal.host.Terminal;
import org.hedgeway.cli.internal.output.Text;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Request;
import org.hedgeway.engine.Stop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a suite. */
@Command(
    name = "bench",
    description = "Compares solvers on a suite, and fails if any results contradict each other.",
    footer = {
      "",
      "The suite gives the defaults of --gap, --time-limit, --threads and --mode, and the contenders.",
      "The same command again goes on where an interrupted one stopped."
    })
public final class BenchCommand implements Callable<Integer> {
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
      names = "--peer-settings",
      paramLabel = "LIST",
      description =
          "Time HiGHS at these settings, in place of the suite's: all, or some of strong,"
              + " strong-ipm, weak, simplex, ipm.")
  private @Nullable String peerSettings;

  @Option(names = "--scip-peer", description = "Also time SCIP's own Benders decomposition.")
  private boolean withScip;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Make N fresh runs of one thread at a time. Default: 1.")
  private int jobs = 1;

  @Option(names = "--no-time-limit", description = "Let every run end by itself.")
  private boolean unlimited;

  @Option(
      names = "--results",
      paramLabel = "FILE",
      description = "Where results are appended and looked up. Default: bench-SUITE.jsonl.")
  private @Nullable Path resultsFile;

  @Option(names = "--restart", description = "Empty the results file first.")
  private boolean restart;

  @Mixin private ContenderArguments contenders = new ContenderArguments();
  @Mixin private ReportArguments reports = new ReportArguments();
  @Mixin private SearchArguments search = new SearchArguments();
  @Mixin private RunArguments run = new RunArguments();

  public BenchCommand(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  @Override
  public Integer call() throws IOException {
    try (Generated generated = new Generated(toolbox)) {
      return bench(generated);
    }
  }

  private int bench(Generated generated) throws IOException {
    Terminal terminal = toolbox.terminal();
    Stop interrupt = toolbox.catchInterrupts();
    Suite suite = Suite.find(suiteName);
    Path folder = folder(suite);
    Plan plan = plan(suite, folder, generated, interrupt);
    KnownOptima known = new KnownOptima(folder);
    Path named = resultsFile;
    Path file = named == null ? Path.of("bench-" + suite.name() + ".jsonl") : named;
    List<Path> inUse = new ArrayList<>(List.of(file, suite.file()));
    inUse.addAll(KnownOptima.tables(folder));
    Stream.concat(suite.instances().stream(), suite.warmUps().stream())
        .filter(instance -> instance.recipe().isEmpty())
        .forEach(instance -> inUse.addAll(instance.in(folder, Settings.DEFAULTS).paths()));
    reports.check(inUse);
    generated.write(interrupt);
    try (ResultsFile results = ResultsFile.open(file, restart)) {
      Report report = new Report(plan);
      Session session = new Session(toolbox, interrupt, results, report, known);
      plan.entrants().forEach(entrant -> session.warnOfUnread(entrant.request()));
      terminal.out().append(report.header()).flush();
      plan.carryOut(session);
      Standings standings = Standings.of(plan, session.runs(), known);
      terminal.out().append(reports.summary(standings)).append(suite.classes().summary(standings));
      int code = conclude(session, file, interrupt);
      terminal.out().flush();
      if (!interrupt.requested()) {
        reports.write(suite.name(), standings);
      }
      return code;
    }
  }

  private Plan plan(Suite suite, Path folder, Generated generated, Stop interrupt) {
    Request given = run.applyTo(search.applyTo(suite.request()));
    checkJobs(given.threads());
    if (unlimited && given.timeLimit() != suite.request().timeLimit()) {
      throw new InputException("--no-time-limit contradicts --time-limit", "Leave one out.");
    }
    // The options of readers belong to the instances, so that the peers get the same problems.
    Settings ofReaders = toolbox.ofReaders(given.settings());
    Map<String, String> ofSolvers = new HashMap<>(given.settings().values());
    ofSolvers.keySet().removeAll(ofReaders.values().keySet());
    Request request =
        given
            .withSettings(new Settings(ofSolvers))
            .withTimeLimit(unlimited ? Double.POSITIVE_INFINITY : given.timeLimit());
    UnaryOperator<Instance> prepare =
        instance -> prepared(instance.in(folder, ofReaders), generated);
    List<Instance> instances = selected(suite, prepare);
    Map<Mode, Trial> trials = trials(suite, prepare, interrupt);
    List<Entrant> entrants = new ArrayList<>();
    for (Contender contender : contenders.chosen(suite)) {
      Request own = ContenderArguments.validated(contender, request, toolbox);
      boolean exact =
          Plugins.find(toolbox.plugins().solvers(), "solver", own.solver()).exact(own.settings());
      trials.forEach((mode, trial) ->
          entrants.add(new Entrant(contender.name() + " " + mode.id(), mode, trial, own, exact)));
    }
    List<Peer> peers = new ArrayList<>();
    String forced = peerSettings;
    FreshTrial fresh = new FreshTrial(toolbox.terminal(), interrupt, jobs);
    if (withPeer || forced != null) {
      peers.add(Peer.highs(fresh, request, forced == null ? List.of() : PeerSetting.parse(forced)));
    }
    if (withScip) {
      peers.add(Peer.scip(fresh, request));
    }
    return new Plan(instances, entrants, peers, jobs);
  }

  private void checkJobs(int threads) {
    int cores = Runtime.getRuntime().availableProcessors();
    if (jobs < 1 || jobs > 1024) {
      throw new InputException("there cannot be " + jobs + " jobs", "Give 1 to 1024.");
    }
    if (jobs > 1 && threads > 1) {
      throw new InputException(
          "--jobs is for runs on one thread, and these have " + threads,
          "Add --threads 1, or leave --jobs out.");
    }
    if (jobs > cores) {
      toolbox
          .terminal()
          .warn(
              jobs + " jobs share " + Text.count(cores, "core") + ", which stretches every time.");
    }
  }

  private int conclude(Session session, Path file, Stop interrupt) {
    PrintWriter out = toolbox.terminal().out();
    if (jobs > 1) {
      out.println("Fresh runs were made " + jobs + " at a time, on one thread each.");
    }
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
    boolean there =
        Stream.concat(suite.instances().stream(), suite.warmUps().stream())
            .filter(instance -> instance.recipe().isEmpty())
            .limit(1)
            .anyMatch(instance -> Files.exists(beside.resolve(instance.files().input())));
    return there || variable.isEmpty() ? beside : Path.of(variable);
  }

  private List<Instance> selected(Suite suite, UnaryOperator<Instance> prepare) {
    List<Instance> instances =
        suite.instances().stream()
            .filter(instance -> only.matcher(instance.name()).find())
            .map(prepare)
            .toList();
    if (instances.isEmpty()) {
      throw new InputException(
          "no instance matches '" + only + "'",
          "Match a name such as " + suite.instances().getFirst().name() + ".");
    }
    return instances;
  }

  /** The instance with its files present and its settings checked. */
  private Instance prepared(Instance instance, Generated generated) {
    if (instance.recipe().isEmpty()) {
      instance.requirePresent();
    }
    try {
      toolbox.validate(instance.settings(), List.of());
      return generated.order(instance);
    } catch (InputException e) {
      throw instance.blamed(e);
    }
  }

  private Map<Mode, Trial> trials(Suite suite, UnaryOperator<Instance> prepare, Stop interrupt) {
    List<Mode> givenModes = modes;
    Set<Mode> chosen = new TreeSet<>(givenModes == null ? suite.modes() : givenModes);
    List<Instance> warmUps = List.of();
    if (chosen.contains(Mode.WARM)) {
      if (suite.warmUps().isEmpty()) {
        throw new InputException(
            suite.file(),
            "warm runs need other instances to warm up on",
            "Add lines 'warm-up NAME INPUT [SCENARIOS]', or give --mode fresh.");
      }
      warmUps = suite.warmUps().stream().map(prepare).toList();
    }
    Map<Mode, Trial> trials = new EnumMap<>(Mode.class);
    trials.put(Mode.WARM, new WarmTrial(toolbox, interrupt, warmUps, suite.warmUpSeconds()));
    trials.put(Mode.FRESH, new FreshTrial(toolbox.terminal(), interrupt, jobs));
    trials.keySet().retainAll(chosen);
    return trials;
  }
}
