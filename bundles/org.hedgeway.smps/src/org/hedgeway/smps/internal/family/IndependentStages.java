package org.hedgeway.smps.internal.family;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.smps.internal.program.Program;

/** Structure: all nodes of a stage have children with the same blocks and the same odds. */
public record IndependentStages() {
  /**
   * Whether a program has only factors that become known in the stage that they change.
   *
   * @param program is valid
   */
  public static boolean holdIn(Program program) {
    Core core = new Core(program);
    List<Place> places = core.places();
    return program.getListed() == null
        && program.getFactors().stream()
            .allMatch(f ->
                Arrays.stream(f.getPlaces())
                    .allMatch(p -> core.stage(places.get(p)) == f.getStage()));
  }
}
