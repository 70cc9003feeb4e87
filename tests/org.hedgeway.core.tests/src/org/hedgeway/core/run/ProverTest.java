package org.hedgeway.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hedgeway.core.internal.DesignCheck;
import org.hedgeway.core.internal.structure.RecourseProver;
import org.hedgeway.core.internal.structure.RecourseProver.Audit;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;

/**
 * The check takes a branching proof only if it holds. The recourse is min 3 a + 2 b + 10 c with 2 a
 * + 2 b + c &gt;= 1, whole a and b, and all from 0 to 1. Its optimum is 2, and that of its LP is 1.
 */
class ProverTest {
  private static final double[] BEST = {0, 1, 0};
  private static final double[] WORSE = {1, 0, 0};

  @Test
  void takesAProofThatHolds() {
    assertEquals(
        2,
        price(
            BEST,
            audit -> {
              audit.split(1, 0, true);
              audit.close(new double[] {0});
              audit.split(0, 0, false);
              audit.close(new double[] {10});
              audit.close(new double[] {0});
            }));
  }

  @Test
  void asksTheEngineAfterAnyOther() {
    rejected(WORSE, _ -> {});
    rejected(WORSE, audit -> audit.close(new double[] {1.5}));
    rejected(WORSE, audit -> audit.close(new double[] {Double.NaN}));
    rejected(WORSE, audit -> audit.close(new double[] {Double.POSITIVE_INFINITY}));
    rejected(WORSE, audit -> audit.close(new double[0]));
    rejected(new double[3], audit -> audit.close(new double[] {1}));
    // The side with the optimum is left open.
    rejected(
        WORSE,
        audit -> {
          audit.split(0, 0, true);
          audit.close(new double[] {0});
        });
    // The last box would be bounded by 3 if the inner split still held.
    rejected(
        WORSE,
        audit -> {
          audit.split(1, 0, false);
          audit.split(0, 0, false);
          audit.close(new double[] {10});
          audit.close(new double[] {0});
          audit.close(new double[] {0});
        });
    // The bounds would do, but the column is not integer.
    rejected(
        BEST,
        audit -> {
          audit.split(2, 0, true);
          audit.close(new double[] {0});
          audit.split(1, 0, true);
          audit.close(new double[] {0});
          audit.split(0, 0, false);
          audit.close(new double[] {10});
          audit.close(new double[] {0});
        });
  }

  private static void rejected(double[] solution, Consumer<Audit> proof) {
    assertThrows(UnsupportedOperationException.class, () -> price(solution, proof));
  }

  private static double price(double[] solution, Consumer<Audit> proof) {
    LinearModel.Builder model = new LinearModel.Builder();
    model.add(model.column(3, 0, 1, true), 2).add(model.column(2, 0, 1, true), 2);
    model.add(model.column(10, 0, 1, false), 1).endRow(1, Double.POSITIVE_INFINITY);
    Block block = new Block(model.build(), SparseMatrix.empty(1));
    ScenarioTree tree =
        new ScenarioTree(
            List.of(new ScenarioTree.Node("s1", ScenarioTree.ROOT, 1)),
            _ -> block,
            _ -> Label.of("x", "x"));
    RecourseProver prover =
        (_, _, audit, _) -> {
          proof.accept(audit);
          return Optional.of(solution);
        };
    StochasticProgram program =
        new StochasticProgram("p", new LinearModel.Builder().build(), List.of(), tree).with(prover);
    return new DesignCheck(program, new Absent(), 1).price(new double[0]).objective();
  }

  /** An engine that must not be needed. */
  private static final class Absent implements Engine {
    @Override
    public String id() {
      return "absent";
    }

    @Override
    public Optional<String> whyUnavailable() {
      return Optional.empty();
    }

    @Override
    public LpSolver lp(LinearModel model) {
      throw new UnsupportedOperationException();
    }

    @Override
    public MipResult mip(LinearModel model, MipSettings settings, Stop stop, MipListener listener) {
      throw new UnsupportedOperationException();
    }
  }
}
