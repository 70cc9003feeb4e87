package org.hedgeway.decomposition.internal.recourse;

import java.io.Serializable;
import java.util.Optional;
import org.hedgeway.core.structure.RecourseOracle;

/**
 * How the scenarios of a batch are solved. It travels with the batch as plain data, so it may carry
 * what changes from round to round, such as a core point.
 */
public interface OracleChoice extends Serializable {
  /** The oracles that every method has. */
  enum Standard implements OracleChoice {
    /** The program's own, which it must have. */
    FAMILY,
    /** The strong form's LP in the engine. */
    ENGINE,
    /** The same LP in our own simplex, which hands to the engine what it cannot prove. */
    CHAIN;

    @Override
    public RecourseOracle oracle(Lane lane) {
      return switch (this) {
        case FAMILY -> lane.familyOracle();
        case ENGINE -> lane.engineOracle();
        case CHAIN ->
            lane.kept(
                this,
                LpOracle.class,
                () ->
                    new LpOracle(
                        lane.program(),
                        lane.engine(),
                        lane.stop(),
                        Optional.of(new ChainLp()),
                        () -> lane.count("subproblemFallbacks", 1)));
      };
    }
  }

  /** The oracle for one batch. It is not closed: what has to be closed is kept by the lane. */
  RecourseOracle oracle(Lane lane);

  /**
   * Whether a scenario on which the oracle fails goes to the engine's LP. That LP ignores
   * integrality, so an oracle for the cost of integer recourse says no.
   */
  default boolean fallsBack() {
    return true;
  }
}
