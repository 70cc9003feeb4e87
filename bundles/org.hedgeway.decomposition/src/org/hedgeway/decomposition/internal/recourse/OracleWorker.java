package org.hedgeway.decomposition.internal.recourse;

import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/**
 * Answers a lane's batches with the oracle that each names, and with the engine where that fails.
 */
final class OracleWorker implements ScenarioExecutor.Worker<Batch, Round> {
  /** Makes a worker for each lane. */
  record Factory() implements ScenarioExecutor.WorkerFactory<Batch, Round> {
    @Override
    public OracleWorker create(StochasticProgram program, Engine engine, Stop stop) {
      return new OracleWorker(new Lane(program, engine, stop));
    }
  }

  private final Lane lane;

  private OracleWorker(Lane lane) {
    this.lane = lane;
  }

  @Override
  public Round answer(Batch batch) {
    Round round = new Round();
    RecourseOracle oracle = batch.oracle().oracle(lane);
    RecourseOracle general = lane.engineOracle();
    oracle.moveTo(batch.point());
    for (Batch.Job job : batch.jobs()) {
      if (lane.stop().requested() || batch.untilInfeasible() && round.infeasible()) {
        round.cutShort();
        break;
      }
      RecourseOracle.Answer answer = oracle.solve(job.cluster(), job.parts(), batch.pivotLimit());
      if (answer.state() == RecourseOracle.State.FAILED) {
        round.countFallback();
        if (oracle != general
            && batch.oracle().fallsBack()
            && job.cluster().scenarios().length == 1) {
          general.moveTo(batch.point());
          answer = general.solve(job.cluster(), job.parts(), batch.pivotLimit());
        }
      }
      round.add(job, answer);
    }
    lane.report(round);
    return round;
  }

  @Override
  public void close() {
    lane.close();
  }
}
