package org.hedgeway.network.contract;

import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.option.Settings;

/** Tiny multi-plant problems, in the true and in the relaxed model. */
final class MultiPlants {
  private static final List<String> SHAPES =
      List.of(
          "sites=3 clients=3 scenarios=0",
          "sites=2 clients=4 scenarios=0",
          "sites=3 clients=2 scenarios=2 later-plants=false",
          "sites=2 clients=3 scenarios=1",
          "sites=3 clients=2 scenarios=1 later-plants=false");

  private MultiPlants() {}

  /** Of each model, some of every shape and one whose single site is too small. */
  static List<Problem> round(int round) {
    return IntStream.range(0, 32)
        .mapToObj(k ->
            (k < 30 ? SHAPES.get(k % SHAPES.size()) : "sites=1 clients=2 scenarios=0")
                + (k % 2 == 0 ? " model=true" : " model=relaxed")
                + " plants-min=2 plants-max=2 skip="
                + 100 * (32 * round + k))
        .map(MultiPlants::generated)
        .toList();
  }

  private static Problem generated(String options) {
    return Problem.of(
        "multi-plant " + options,
        Solving.STUDIES.compile(
            Solving.STUDIES.generate("multi-plant-location", Solving.settings(options)),
            Settings.DEFAULTS),
        ScenarioForm::optimum);
  }
}
