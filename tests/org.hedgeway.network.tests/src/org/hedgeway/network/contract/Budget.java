package org.hedgeway.network.contract;

import org.hedgeway.core.run.Result;

/**
 * Keeps the suite quick however many solvers there are. The first round of a test always runs;
 * later ones run until the solver has used its seconds. With -Dhedgeway.seeds, all rounds run.
 */
final class Budget {
  private static final boolean UNLIMITED = System.getProperty("hedgeway.seeds") != null;

  private double secondsLeft;

  Budget(double seconds) {
    secondsLeft = seconds;
  }

  boolean allows(int round) {
    return round == 0 || round < Solving.SEEDS && (UNLIMITED || secondsLeft > 0);
  }

  Result charge(Result result) {
    secondsLeft -= result.seconds();
    return result;
  }
}
