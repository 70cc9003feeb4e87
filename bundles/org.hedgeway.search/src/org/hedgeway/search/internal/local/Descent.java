package org.hedgeway.search.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.local.NeighbourhoodSolver.Answer;

/**
 * One local-branching descent. It solves a neighbourhood, and then either moves to its solution and
 * leaves that ball out of all later neighbourhoods, or stays and tries a larger ball.
 *
 * <p>That a ball is left out only steers the descent. What may be left out of any other search is
 * told by {@link #searched}, from proven bounds alone.
 */
public final class Descent {
  /**
   * How a descent goes on.
   *
   * @param radius of the first ball. A ball around a fractional point is made to hold that point
   * @param growth the next radius, after a neighbourhood that gave no new centre
   * @param mostGrowths the descent ends when a ball that has grown so often gives none either
   * @param keepsRadius whether a new centre takes over a grown radius, or starts from the first
   */
  public record Rules(
      int radius, Move move, IntUnaryOperator growth, int mostGrowths, boolean keepsRadius) {}

  /**
   * A neighbourhood that has been solved.
   *
   * @param moved whether its solution became the next centre
   */
  public record Visit(Neighbourhood neighbourhood, Answer answer, boolean moved) {
    public Ball ball() {
      return neighbourhood.ball();
    }
  }

  private final Rules rules;
  private final List<Ball> excluded;
  private final List<Visit> visits = new ArrayList<>();
  private Ball ball;
  private double centreCost;
  private int growths;
  private boolean ended;

  /**
   * A descent that has visited nothing yet.
   *
   * @param columns the binary columns that count in distances
   * @param start need not be feasible, nor binary
   * @param startCost its cost, or infinity
   * @param tabu left out of every neighbourhood, such as the start itself. Their solutions are the
   *     caller's to account for
   */
  public Descent(Rules rules, int[] columns, double[] start, double startCost, List<Ball> tabu) {
    this.rules = rules;
    excluded = new ArrayList<>(tabu);
    ball = Ball.covering(columns, start, rules.radius());
    centreCost = startCost;
  }

  /** Takes steps until the descent ends, has made so many visits in all, or is stopped. */
  public Descent run(NeighbourhoodSolver solver, int mostVisits, Stop stop) {
    while (!ended && visits.size() < mostVisits && !stop.requested()) {
      step(solver);
    }
    return this;
  }

  /** Solves the next neighbourhood of a descent that has not ended. */
  public Visit step(NeighbourhoodSolver solver) {
    Neighbourhood neighbourhood = new Neighbourhood(ball, List.copyOf(excluded));
    Answer answer = solver.solve(neighbourhood);
    boolean moves =
        answer.point().isPresent() && (rules.move() == Move.ALWAYS || answer.cost() < centreCost);
    if (moves) {
      move(answer);
    } else if (answer.finished() && growths < rules.mostGrowths() && !ball.isWhole()) {
      grow();
    } else {
      ended = true;
    }
    visits.add(new Visit(neighbourhood, answer, moves));
    return visits.getLast();
  }

  private void move(Answer answer) {
    excluded.add(ball);
    int radius = rules.keepsRadius() ? ball.radius() : rules.radius();
    ball = Ball.covering(ball.columns(), answer.point().orElseThrow(), radius);
    centreCost = answer.cost();
    growths = 0;
  }

  private void grow() {
    // The larger ball is not to answer with its own centre.
    Ball centre = ball.withRadius(0);
    if (excluded.stream().noneMatch(other -> holdsCentre(other, centre))) {
      excluded.add(centre);
    }
    ball = ball.withRadius(rules.growth().applyAsInt(ball.radius()));
    growths++;
  }

  private static boolean holdsCentre(Ball ball, Ball centre) {
    int distance = 0;
    for (int j : ball.columns()) {
      distance += ball.ones().get(j) == centre.ones().get(j) ? 0 : 1;
    }
    return distance <= ball.radius();
  }

  public boolean ended() {
    return ended;
  }

  public List<Visit> visits() {
    return List.copyOf(visits);
  }

  /**
   * The visits up to the first whose proven bound is below the cutoff. Each neighbourhood lacks
   * only tabu balls and parts of earlier ones, so the <em>whole</em> balls of these visits hold no
   * solution below the least of their bounds, outside the tabu balls. That fails for any visit
   * after a ball that was not searched to the end, even for one that was proven empty.
   */
  public List<Visit> searched(double cutoff) {
    return visits.stream().takeWhile(visit -> visit.answer().bound() >= cutoff).toList();
  }
}
