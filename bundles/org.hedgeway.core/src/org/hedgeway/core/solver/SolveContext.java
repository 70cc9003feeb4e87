package org.hedgeway.core.solver;

import java.util.List;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/** All that a solver is given beside the program. The kernel implements it. */
public interface SolveContext {
  /** The relative gap at which to end. It is always positive. */
  double gap();

  /** The most threads to keep busy. */
  int threads();

  int seed();

  Settings settings();

  Stop stop();

  Monitor monitor();

  Engine engine();

  ScenarioExecutor executor();

  /** The installed cut separators. */
  List<CutSeparator> separators();

  /** The installed heuristics. */
  List<Heuristic> heuristics();
}
