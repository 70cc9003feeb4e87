package org.hedgeway.decomposition.internal.recourse;

import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/** Answers a lane's batches with the family's oracle, and with the engine where that fails. */
final class OracleWorker implements ScenarioExecutor.Worker<Batch, Round> {
  /** Makes workers that use the family's oracle, or the engine alone. */
  record Factory(boolean familyOracle) implements ScenarioExecutor.WorkerFactory<Batch, Round> {
    @Override
    public OracleWorker create(StochasticProgram program, Engine engine, Stop stop) {
      RecourseOracle general = new LpOracle(program, engine, stop);
      RecourseOracle first =
          familyOracle
              ? program.structure(RecourseOracle.Factory.class).orElseThrow().open(stop)
              : general;
      return new OracleWorker(first, general, stop);
    }
  }

  private final RecourseOracle oracle;
  private final RecourseOracle general;
  private final Stop stop;

  private OracleWorker(RecourseOracle oracle, RecourseOracle general, Stop stop) {
    this.oracle = oracle;
    this.general = general;
    this.stop = stop;
  }

  @Override
  public Round answer(Batch batch) {
    Round round = new Round();
    oracle.moveTo(batch.point());
    for (Batch.Job job : batch.jobs()) {
      if (stop.requested() || batch.untilInfeasible() && round.infeasible()) {
        round.cutShort();
        break;
      }
      RecourseOracle.Answer answer = oracle.solve(job.cluster(), job.parts(), batch.pivotLimit());
      if (answer.state() == RecourseOracle.State.FAILED) {
        round.countFallback();
        if (oracle != general && job.cluster().scenarios().length == 1) {
          general.moveTo(batch.point());
          answer = general.solve(job.cluster(), job.parts(), batch.pivotLimit());
        }
      }
      round.add(job, answer);
    }
    return round;
  }

  @Override
  public void close() {
    general.close();
    if (oracle != general) {
      oracle.close();
    }
  }
}
