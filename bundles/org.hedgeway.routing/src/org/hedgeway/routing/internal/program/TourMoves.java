package org.hedgeway.routing.internal.program;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Descent on a directed tour by 2-opt and Or-opt moves that join near places. A move changes the
 * recourse only inside its stretch, so most are dismissed without being priced.
 */
final class TourMoves {
  private static final int NEIGHBOURS = 8;
  private static final int LONGEST_SEGMENT = 3;

  private final Recourse recourse;
  private final double[][] distances;
  private final int[][] neighbours;
  private final int end;
  private final double cheapestTrip;

  /** The tour, with the depot at the positions 0 and end. */
  private final int[] at;

  private final int[] trial;
  private final int[] position;

  /** By position: the recourse after it, and the part of that which another order might save. */
  private final double[] paid;

  private final double[] avoidable;
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private final boolean[] waits;
  private double length;

  TourMoves(Recourse recourse) {
    this.recourse = recourse;
    distances = recourse.data().distances();
    end = distances.length;
    neighbours = new int[end][];
    for (int i = 0; i < end; i++) {
      int[] near = recourse.data().customersNear(i);
      neighbours[i] =
          Arrays.copyOf(near, Math.min(near.length, i == 0 ? 2 * NEIGHBOURS : NEIGHBOURS));
    }
    at = new int[end + 1];
    trial = new int[end + 1];
    position = new int[end];
    paid = new double[end + 1];
    avoidable = new double[end + 1];
    waits = new boolean[end];
    cheapestTrip = recourse.cheapestTrip(waits);
  }

  /** The customers near a place. */
  int[] neighbours(int place) {
    return neighbours[place];
  }

  /** The cost of the last tour that was returned, in its direction. */
  double cost() {
    return length + paid[0];
  }

  /**
   * Moves until none helps.
   *
   * @param settled an earlier outcome, or an empty array. Only the places whose edges differ from
   *     its, and those where failures fall, are looked at first
   */
  int[] descend(int[] tour, int[] settled) {
    System.arraycopy(tour, 0, at, 1, tour.length);
    length = recourse.length(tour);
    refresh();
    for (int k = 0; k < tour.length; k++) {
      if (settled.length == 0) {
        wake(tour[k]);
      } else if (k > 0 && Math.abs(position[settled[k]] - position[settled[k - 1]]) != 1) {
        wake(settled[k]);
        wake(settled[k - 1]);
      } else if (settled[k] != tour[k] && avoidable[k] - avoidable[k + 1] > 0.02 * avoidable[0]) {
        wake(tour[k]);
      }
    }
    wake(0);
    while (!waiting.isEmpty()) {
      int place = waiting.remove();
      waits[place] = false;
      if (improves(place)) {
        wake(place);
      }
    }
    return Arrays.copyOfRange(at, 1, end);
  }

  private boolean improves(int place) {
    for (int other : neighbours[place]) {
      int j = position[other];
      if (place == 0 ? joins(j, 0) || joins(j, end) : joins(position[place], j)) {
        return true;
      }
    }
    return false;
  }

  /** Tries the moves that put the customer at position i beside the place at position j. */
  private boolean joins(int i, int j) {
    int low = Math.min(i, j);
    int high = Math.max(i, j);
    if (reverses(low + 1, high) || reverses(low, high - 1)) {
      return true;
    }
    for (int more = 0; more < LONGEST_SEGMENT; more++) {
      if (shifts(i, i + more, j, false)
          || shifts(i, i + more, j - 1, true)
          || more > 0 && (shifts(i - more, i, j, true) || shifts(i - more, i, j - 1, false))) {
        return true;
      }
    }
    return false;
  }

  private boolean reverses(int from, int to) {
    if (from < 1 || to >= end || from >= to) {
      return false;
    }
    double change = leg(from - 1, to) + leg(from, to + 1) - leg(from - 1, from) - leg(to, to + 1);
    if (!mayPay(change, from, to)) {
      return false;
    }
    System.arraycopy(at, 0, trial, 0, end);
    for (int k = from; k <= to; k++) {
      trial[k] = at[from + to - k];
    }
    return takes(change, from, to, from - 1, to + 1);
  }

  /** Puts the positions from..to behind the position after, perhaps turned round. */
  private boolean shifts(int from, int to, int after, boolean turned) {
    if (from < 1 || to >= end || after < 0 || after >= end || after >= from - 1 && after <= to) {
      return false;
    }
    double change =
        leg(from - 1, to + 1)
            + leg(after, turned ? to : from)
            + leg(turned ? from : to, after + 1)
            - leg(from - 1, from)
            - leg(to, to + 1)
            - leg(after, after + 1);
    if (!mayPay(change, Math.min(from, after + 1), Math.max(to, after))) {
      return false;
    }
    int size = to - from + 1;
    int start = after < from ? after + 1 : after + 1 - size;
    System.arraycopy(at, 0, trial, 0, end);
    if (after < from) {
      System.arraycopy(at, start, trial, start + size, from - start);
    } else {
      System.arraycopy(at, to + 1, trial, from, after - to);
    }
    for (int k = 0; k < size; k++) {
      trial[start + k] = at[turned ? to - k : from + k];
    }
    return takes(change, from, to, from - 1, to + 1, after, after + 1);
  }

  private boolean mayPay(double change, int from, int to) {
    return change - (avoidable[from - 1] - avoidable[to]) < -1e-10 * cost();
  }

  /**
   * Makes the trial the tour if it is cheaper, and wakes the places that were at these positions.
   */
  private boolean takes(double change, int... touched) {
    if (!(change + recourse.unload(recourse.load(), trial, 1, end) - paid[0] < -1e-10 * cost())) {
      return false;
    }
    for (int k : touched) {
      wake(at[k]);
    }
    System.arraycopy(trial, 0, at, 0, end);
    length += change;
    refresh();
    return true;
  }

  private void refresh() {
    Load load = recourse.load();
    double after = load.failures();
    for (int k = end - 1; k >= 1; k--) {
      position[at[k]] = k;
      double failures = 0;
      if (after > 0) {
        load.remove(at[k]);
        double before = load.failures();
        failures = Math.max(0, after - before);
        after = before;
      }
      paid[k - 1] = paid[k] + failures * recourse.trip(at[k]);
      avoidable[k - 1] = avoidable[k] + failures * (recourse.trip(at[k]) - cheapestTrip);
    }
  }

  private double leg(int from, int to) {
    return distances[at[from]][at[to]];
  }

  private void wake(int place) {
    if (!waits[place]) {
      waits[place] = true;
      waiting.add(place);
    }
  }
}
