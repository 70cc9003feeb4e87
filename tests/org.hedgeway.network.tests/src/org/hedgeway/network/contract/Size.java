package org.hedgeway.network.contract;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Solver;

/**
 * Generated problems for the contract on stopping, each as a family and its generator's options. A
 * solver gets the first of a size that it accepts.
 */
enum Size {
  SMALL(
      "network nodes=5 arcs=14 commodities=4 scenarios=4",
      "network nodes=5 arcs=14 commodities=4 scenarios=1",
      "multi-plant-location sites=4 clients=8 scenarios=0 model=true",
      "multi-plant-location sites=4 clients=8 scenarios=0 model=relaxed",
      "uncapacitated-location sites=3 clients=5 scenarios=4 clusters=2",
      "routing places=6 fill-rate=1.1",
      "set-packing items=8 patterns=6 offers=8 scenarios=3"),
  MEDIUM(
      "network nodes=7 arcs=26 commodities=8 seed=3 scenarios=9",
      "network nodes=7 arcs=26 commodities=8 seed=3 scenarios=1",
      "multi-plant-location sites=6 clients=12 scenarios=2 later-plants=false model=true",
      "multi-plant-location sites=6 clients=12 scenarios=2 later-plants=false model=relaxed",
      "uncapacitated-location sites=5 clients=10 scenarios=8 clusters=4",
      "routing places=8 fill-rate=1.2 seed=2",
      "set-packing items=12 patterns=8 offers=20 scenarios=4"),
  LARGE(
      "network nodes=10 arcs=50 commodities=15 scenarios=100",
      "network nodes=10 arcs=50 commodities=15 scenarios=1",
      "multi-plant-location sites=6 clients=20 scenarios=8 later-plants=false model=true",
      "multi-plant-location sites=6 clients=20 scenarios=8 later-plants=false model=relaxed",
      "uncapacitated-location sites=10 clients=20 scenarios=30 clusters=5",
      "routing places=20 fill-rate=1.1",
      "set-packing items=12 patterns=10 offers=20 scenarios=8"),
  /** Far beyond what any solver proves in the time that the tests give it. */
  HARD(
      "network nodes=20 arcs=220 commodities=100 tightness=8 fixed-cost-ratio=10 scenarios=16",
      "network nodes=20 arcs=220 commodities=100 tightness=8 fixed-cost-ratio=10 scenarios=1",
      "multi-plant-location sites=60 clients=600 scenarios=0 plants-min=5 plants-max=6 model=true",
      "multi-plant-location sites=60 clients=600 scenarios=0 plants-min=5 plants-max=6 model=relaxed",
      "uncapacitated-location sites=150 clients=150 scenarios=4 clusters=2",
      "routing places=150 fill-rate=5",
      "set-packing items=200 patterns=1500 offers=20 scenarios=2 pattern-threshold=0.96");

  private static final Map<String, Problem> GENERATED = new ConcurrentHashMap<>();

  private final List<String> recipes;

  Size(String... recipes) {
    this.recipes = List.of(recipes);
  }

  Problem problem(Solver solver) {
    return recipes.stream()
        .map(recipe -> GENERATED.computeIfAbsent(recipe, Size::generated))
        .filter(problem -> problem.suits(solver))
        .findFirst()
        .orElseThrow(() -> new AssertionError(solver.id() + " takes none of these. Add its kind."));
  }

  static Problem generated(String recipe) {
    String[] parts = recipe.split(" ", 2);
    StochasticProgram program =
        Solving.STUDIES.compile(
            Solving.STUDIES.generate(parts[0], Solving.settings(parts[1])), Settings.DEFAULTS);
    return Problem.of(
        recipe,
        program,
        parts[0].equals("routing") ? Routings::optimum : Problems::extensiveOptimum);
  }
}
