package org.hedgeway.routing.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.Studies;
import org.hedgeway.routing.internal.program.RoutingData;
import org.junit.jupiter.api.Assertions;

/** Problems for the tests, and short ways to solve them. */
public final class Routes {
  static final Studies STUDIES = Studies.installed(Assertions::fail);
  static final Runner RUNNER = new Runner(Plugins.installed(Assertions::fail));
  static final Path ROOT = Path.of(System.getProperty("hedgeway.root"));
  public static final int SEEDS = Integer.getInteger("hedgeway.seeds", 12);

  private Routes() {}

  /** The settings given as "key=value" words. */
  static Settings settings(String words) {
    Settings settings = Settings.DEFAULTS;
    for (String word : words.split(" +")) {
      settings = word.isEmpty() ? settings : settings.with(word.split("=")[0], word.split("=")[1]);
    }
    return settings;
  }

  /** To the optimum, with the solver's id and then its settings as words. */
  static Request request(String words) {
    String[] parts = (words + " ").split(" ", 2);
    return Request.defaults()
        .withSolver(parts[0])
        .withSettings(settings(parts[1]))
        .withGap(0)
        .withThreads(1)
        .withTimeLimit(60);
  }

  static Result solve(StochasticProgram program, Request request) {
    return RUNNER.solve(program, request, Stop.NEVER, RunListener.NONE);
  }

  static StochasticProgram generated(String options) {
    return STUDIES.compile(STUDIES.generate("routing", settings(options)), Settings.DEFAULTS);
  }

  /** Places in the plane, the depot first, each as x, y and mean demand. */
  static RoutingData plane(double capacity, double spread, double[]... places) {
    double[][] distances = new double[places.length][places.length];
    for (int i = 0; i < places.length; i++) {
      double[] from = places[i];
      Arrays.setAll(distances[i], j -> Math.hypot(from[0] - places[j][0], from[1] - places[j][1]));
    }
    double[] means = Arrays.stream(places).mapToDouble(place -> place[2]).toArray();
    return new RoutingData(
        "test",
        IntStream.rangeClosed(1, places.length).mapToObj(Integer::toString).toList(),
        distances,
        capacity,
        means,
        Arrays.stream(means).map(mean -> spread * mean).toArray(),
        new double[0][]);
  }

  /**
   * By its seed, the problem has the thesis's shape, several reloads, distances that are no metric
   * and often equal, wild deviations, certain demands that just fill the vehicle, or a sample.
   */
  public static RoutingData random(int customers, int seed) {
    Random random = new Random(1000L * seed + customers);
    int kind = seed % 6;
    double[][] places = new double[customers + 1][];
    Arrays.setAll(
        places,
        j ->
            new double[] {
              100 * random.nextDouble(),
              100 * random.nextDouble(),
              j == 0 ? 0 : 1 + random.nextInt(10)
            });
    double total = Arrays.stream(places).mapToDouble(place -> place[2]).sum();
    double capacity =
        total / (kind == 1 ? 1.5 + 2 * random.nextDouble() : 0.95 + 0.4 * random.nextDouble());
    RoutingData data =
        plane(kind == 4 ? Math.ceil(capacity) : capacity, kind == 4 ? 0 : 0.3, places);
    for (int j = 1; j <= customers; j++) {
      for (int i = 0; i < j && kind == 2; i++) {
        data.distances()[i][j] = random.nextInt(12);
        data.distances()[j][i] = data.distances()[i][j];
      }
      if (kind == 3) {
        data.deviations()[j] = random.nextBoolean() ? 0 : 12 * random.nextDouble();
      }
    }
    return kind == 5 ? data.sampled(1 + random.nextInt(20), random) : data;
  }

  /** Every tour of so many customers, in both directions. */
  public static List<int[]> tours(int customers) {
    List<int[]> tours = List.<int[]>of(new int[0]);
    for (int j = 1; j <= customers; j++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] tour : tours) {
        for (int k = 0; k < j; k++) {
          int[] next = Arrays.copyOf(tour, j);
          System.arraycopy(tour, k, next, k + 1, tour.length - k);
          next[k] = j;
          longer.add(next);
        }
      }
      tours = longer;
    }
    return tours;
  }
}
