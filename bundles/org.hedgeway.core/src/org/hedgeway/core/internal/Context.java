package org.hedgeway.core.internal;

import java.util.List;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/** The {@link SolveContext} of a run. */
public record Context(
    double gap,
    int threads,
    int seed,
    Settings settings,
    Stop stop,
    Monitor monitor,
    Engine engine,
    ScenarioExecutor executor,
    List<CutSeparator> separators,
    List<Heuristic> heuristics)
    implements SolveContext {}
