package org.hedgeway.routing.internal.program;

import java.util.Arrays;
import java.util.Random;
import org.hedgeway.engine.Stop;

/**
 * Iterated local search on the length plus the recourse of normal demands. A kick exchanges two
 * stretches of the tour or turns it round, and a slightly worse outcome is accepted now and then.
 */
public final class TourSearch {
  private static final int FIRST_KICKS_PER_PLACE = 15;
  private static final int MOST_FIRST_KICKS = 5000;

  /** The mean worsening that is accepted, as a share of the mean cost for each place. */
  private static final double TEMPERATURE = 0.15;

  private final Recourse recourse;
  private final TourMoves moves;
  private final Random random;
  private final int places;

  public TourSearch(RoutingData data, int seed) {
    recourse = new Recourse(data.withSamples(new double[0][]));
    moves = new TourMoves(recourse);
    random = new Random(seed);
    places = data.size();
  }

  /** A good tour from nothing. */
  public int[] first(Stop stop) {
    int kicks = Math.min(FIRST_KICKS_PER_PLACE * places, MOST_FIRST_KICKS);
    return improve(along(new double[places * (places - 1) / 2]), kicks, stop);
  }

  /** The tour that goes on along the edge with the highest value, and among equals the shortest. */
  public int[] along(double[] point) {
    int[] tour = new int[places - 1];
    boolean[] served = new boolean[places];
    for (int k = 0, here = 0; k < tour.length; k++) {
      double[] distances = recourse.data().distances()[here];
      int next = 0;
      double highest = -1;
      for (int j = 1; j < places; j++) {
        double value = served[j] ? -2 : point[Edges.of(here, j)];
        if (value > highest || value == highest && distances[j] < distances[next]) {
          highest = value;
          next = j;
        }
      }
      served[next] = true;
      tour[k] = next;
      here = next;
    }
    return tour;
  }

  /** The best tour that so many kicks lead to from this one. */
  public int[] improve(int[] start, int kicks, Stop stop) {
    int[] current = moves.descend(better(start), new int[0]);
    double cost = moves.cost();
    int[] best = current;
    double least = cost;
    for (int k = 0; k < kicks && places > 3 && !stop.requested(); k++) {
      int[] next = moves.descend(kicked(current), current);
      if (moves.cost() < cost - TEMPERATURE * cost / places * StrictMath.log(random.nextDouble())) {
        current = next;
        cost = moves.cost();
        best = cost < least ? current : best;
        least = Math.min(least, cost);
      }
    }
    return best;
  }

  private int[] better(int[] tour) {
    int[] back = Edges.reversed(tour);
    return recourse.directed(back) < recourse.directed(tour) ? back : tour;
  }

  /** A B C D becomes A C B D, with the cuts anywhere or at places near each other. */
  private int[] kicked(int[] tour) {
    int kind = random.nextInt(10);
    int centre = kind < 4 ? 0 : random.nextInt(places);
    int[] cuts = new int[3];
    for (int c = 0; c < cuts.length; c++) {
      cuts[c] = kind == 9 ? random.nextInt(places) : cutNear(tour, centre);
    }
    Arrays.sort(cuts);
    int[] next = tour.clone();
    System.arraycopy(tour, cuts[1], next, cuts[0], cuts[2] - cuts[1]);
    System.arraycopy(tour, cuts[0], next, cuts[0] + cuts[2] - cuts[1], cuts[1] - cuts[0]);
    return kind == 0 ? Edges.reversed(next) : better(next);
  }

  /** A position beside a place that is a short random walk away from the centre. */
  private int cutNear(int[] tour, int centre) {
    int place = centre;
    for (int steps = random.nextInt(4); steps > 0; steps--) {
      int[] near = moves.neighbours(place);
      place = near[random.nextInt(near.length)];
    }
    for (int k = 0; k < tour.length; k++) {
      if (tour[k] == place) {
        return k + random.nextInt(2);
      }
    }
    return random.nextBoolean() ? 0 : tour.length;
  }
}
