package org.hedgeway.interdiction.internal.program;

import java.util.List;
import org.hedgeway.core.program.ScenarioTree;

/**
 * A valid interdiction problem as plain data. Its arrays are shared and must not be changed.
 *
 * @param sensors the first-stage columns: one for each arc that has or may get a sensor
 * @param trips what each of the leaves holds
 */
public record InterdictionData(
    String name,
    double budget,
    List<String> nodes,
    List<Way> arcs,
    List<Sensor> sensors,
    List<ScenarioTree.Node> leaves,
    List<Trip> trips) {

  /**
   * An arc.
   *
   * @param open its reliability r with no sensor
   * @param watched its reliability q with one, at most r
   * @param sensor its first-stage column, or -1
   */
  public record Way(String name, int tail, int head, double open, double watched, int sensor) {
    /** The share of the reliability that a sensor takes away. */
    double effect() {
      return open > 0 ? 1 - watched / open : 0;
    }
  }

  /** The sensor of an arc. The cost of an existing one is sunk: 0. */
  public record Sensor(int arc, double cost, boolean existing) {}

  /** Where an intruder starts and ends. */
  public record Trip(int origin, int destination) {}

  /** The design with no new sensor. */
  double[] existing() {
    return sensors.stream().mapToDouble(sensor -> sensor.existing ? 1 : 0).toArray();
  }
}
