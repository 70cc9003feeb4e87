package org.hedgeway.routing.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.hedgeway.routing.internal.program.RoutingData;
import org.hedgeway.routing.internal.program.TourCuts;
import org.hedgeway.routing.internal.program.TourSearch;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.formula.BestDesign;
import org.hedgeway.search.internal.local.Ball;
import org.hedgeway.search.internal.local.Descent;
import org.hedgeway.search.internal.local.Growth;
import org.hedgeway.search.internal.local.Move;
import org.hedgeway.search.internal.local.NeighbourhoodSolver.Answer;

/**
 * One run of the multi-descent heuristic. Each phase starts from a short tour outside all balls so
 * far, and descends with a fresh sample at each level. Every subproblem has a search of its own, so
 * no cut outlives the sample that it was made from.
 */
final class MultiDescent {
  /** The problem whose solution starts a phase. */
  enum Start {
    TSP,
    MEAN_VALUE
  }

  private static final Option<Integer> RADIUS =
      Option.integer("monte-carlo.radius", 8, 4, 40, "The Hamming radius of each ball.");
  private static final Option<Integer> SAMPLES =
      Option.integer("monte-carlo.samples", 200, 1, 10_000, "The scenarios drawn for each level.");
  private static final Option<Integer> LEVELS =
      Option.integer("monte-carlo.levels", 3, 1, 100, "The samples in each descent.");
  private static final Option<Integer> SUBPROBLEMS =
      Option.integer("monte-carlo.subproblems", 1, 1, 100, "The balls searched with each sample.");
  private static final Option<Integer> PHASES =
      Option.integer(
          "monte-carlo.phases", 8, 1, 100_000, "How often to start from a new short tour.");
  private static final Option<Integer> DESCENTS =
      Option.integer(
          "monte-carlo.descents",
          1,
          1,
          1000,
          "The descents in each phase, each from the best tour of the last.");
  private static final Option<Start> START =
      Option.choice(
          "monte-carlo.start",
          Start.TSP,
          "Whether a phase starts from the shortest tour, or from the best one for the mean demands.");
  private static final Option<Boolean> POLISH =
      Option.flag(
          "monte-carlo.local-search",
          true,
          "Whether local search tries to improve each candidate. The published method has none.");
  private static final Option<Integer> NODES =
      Option.integer(
          "monte-carlo.nodes", 200, 1, 1_000_000_000, "The most nodes for a subproblem.");
  private static final Option<Double> SECONDS =
      Option.number(
          "monte-carlo.seconds",
          60,
          0,
          1e9,
          "The most seconds for a subproblem. A run that meets this limit is not repeatable.");

  static final List<Option<?>> OPTIONS =
      List.of(
          RADIUS, SAMPLES, LEVELS, SUBPROBLEMS, PHASES, DESCENTS, START, POLISH, NODES, SECONDS);

  private static final double BALL_GAP = 5e-4;
  private static final double START_GAP = 5e-3;
  private static final int KICKS_PER_PLACE = 15;
  private static final int MOST_KICKS = 3000;

  private final LinearModel first;
  private final TourCuts exact;
  private final RoutingData data;
  private final Settings settings;
  private final Monitor monitor;
  private final Stop stop;
  private final Random random;
  private final Balls balls;
  private final TourSearch localSearch;
  private final List<Ball> tabu = new ArrayList<>();

  /** The balls of all descents so far. They bind the starts only. */
  private final List<Ball> reversed = new ArrayList<>();

  MultiDescent(StochasticProgram program, SolveContext context) {
    first = program.firstStage();
    exact = program.structure(TourCuts.class).orElseThrow();
    data = exact.recourse().data();
    settings = context.settings();
    monitor = context.monitor();
    stop = context.stop();
    random = new Random(context.seed());
    balls = new Balls(exact.edges());
    localSearch = new TourSearch(data, context.seed());
  }

  void run() {
    TourCuts starts = exact.with(settings.get(START) == Start.TSP ? data.plain() : data.certain());
    Optional<double[]> start = starts.start(random.nextInt(), stop);
    for (int phase = 1; start.isPresent(); phase++) {
      monitor.count("phases", 1);
      propose(start.get());
      for (int d = 0; d < settings.get(DESCENTS) && start.isPresent(); d++) {
        start = descend(start.get());
        start.ifPresent(this::propose);
      }
      if (phase == settings.get(PHASES) || stop.requested()) {
        return;
      }
      List<Ball> avoided = new ArrayList<>(reversed);
      avoided.addAll(tabu);
      Predicate<double[]> fresh = tour -> avoided.stream().noneMatch(ball -> ball.contains(tour));
      start = solve(starts, balls.outside(avoided), BestDesign.among(fresh, START_GAP)).point();
    }
  }

  /** Makes a tour a candidate, at its exact cost, and tabu from now on. */
  private void propose(double[] design) {
    tabu.add(balls.only(design));
    report(design);
    if (settings.get(POLISH)) {
      int kicks = Math.min(KICKS_PER_PLACE * data.size(), MOST_KICKS);
      report(exact.edges().design(localSearch.improve(exact.edges().tour(design), kicks, stop)));
    }
  }

  private void report(double[] design) {
    monitor.design(design, first.cost(design) + exact.recourse(design));
  }

  /** The tour of a descent that does best on all its samples together. */
  private Optional<double[]> descend(double[] start) {
    Descent descent =
        new Descent(
            new Descent.Rules(settings.get(RADIUS), Move.ALWAYS, Growth.BY_HALF, 1, false),
            balls.columns(),
            start,
            Double.POSITIVE_INFINITY,
            tabu);
    List<TourCuts> samples = new ArrayList<>();
    List<double[]> tours = new ArrayList<>();
    while (samples.size() < settings.get(LEVELS) && !descent.ended() && !stop.requested()) {
      TourCuts sample = exact.with(data.sampled(settings.get(SAMPLES), random));
      samples.add(sample);
      int wanted = tours.size() + settings.get(SUBPROBLEMS);
      while (tours.size() < wanted && !descent.ended() && !stop.requested()) {
        Descent.Visit visit =
            descent.step(part ->
                solve(sample, balls.region(part), BestDesign.among(part::contains, BALL_GAP)));
        monitor.count("subproblems", 1);
        reversed.add(visit.ball());
        visit.answer().point().ifPresent(tours::add);
      }
    }
    return tours.stream()
        .min(
            Comparator.comparingDouble(tour ->
                samples.stream().mapToDouble(s -> first.cost(tour) + s.recourse(tour)).sum()));
  }

  private Answer solve(TourCuts cuts, Region region, BestDesign best) {
    Stop limit = stop.or(Stop.after(settings.get(SECONDS)));
    double bound =
        new RoutingSearch(first, cuts, Plan.of(Settings.DEFAULTS), best, monitor, limit)
            .searchWithin(region, settings.get(NODES));
    return new Answer(best.design(), best.cost(), bound, bound >= best.cutoff());
  }
}
