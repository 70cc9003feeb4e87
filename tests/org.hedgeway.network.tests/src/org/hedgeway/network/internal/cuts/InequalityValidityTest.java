package org.hedgeway.network.internal.cuts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.core.structure.Separation.Found;
import org.hedgeway.core.structure.Separation.Inequality;
import org.hedgeway.core.structure.Separation.Space;
import org.hedgeway.network.contract.BruteForce;
import org.hedgeway.network.contract.RandomNetworks;
import org.hedgeway.network.contract.RandomNetworks.Feature;
import org.hedgeway.network.contract.Solving;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkProgram;
import org.junit.jupiter.api.Test;

/**
 * No family cuts off a design, or raises its cost, on networks with any mix of features. The cuts
 * are found at optima of the LP with random costs, and checked at every feasible design.
 */
class InequalityValidityTest {
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void everyFamilyKeepsEveryFeasibleDesignAndItsCost() {
    for (int seed = 0; seed < 12 * Solving.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Set<Feature> features = EnumSet.allOf(Feature.class);
      features.removeIf(_ -> random.nextInt(3) > 0);
      features.removeAll(Set.of(Feature.MANY_SCENARIOS, Feature.HUGE_COSTS));
      check(RandomNetworks.of(seed, features), random, "seed " + seed);
    }
    for (Family family : Family.values()) {
      assertTrue(counts.getOrDefault(family.id(), 0) >= 20, family + " is rare in " + counts);
    }
  }

  private void check(NetworkData network, SplittableRandom random, String place) {
    BruteForce truth = new BruteForce(network);
    int[] designs = truth.designs().filter(d -> Double.isFinite(truth.cost(d))).toArray();
    if (designs.length == 0) {
      return;
    }
    int scenario = random.nextInt(network.scenarios().size());
    try (CutLp withCuts = new CutLp(network, scenario);
        CutLp strong = new CutLp(network, scenario)) {
      List<Inequality> cuts = collect(network, scenario, random, withCuts, strong);
      VariableBounds bounds = NetworkProgram.of(network).tree().block(scenario).strengthening();
      for (int i = 0; i < bounds.size(); i++) {
        int[] columns = {bounds.controls()[i], network.arcs().size() + bounds.columns()[i]};
        strong.add(new Cut(columns, new double[] {bounds.factors()[i], -1}, 0));
      }
      for (int design : designs) {
        double[] y = truth.point(design);
        withCuts.fix(y);
        double fixed = NetworkProgram.of(network).firstStage().cost(y);
        assertEquals(truth.recourse(scenario, design), withCuts.solve() - fixed, 1e-5, place);
        strong.fix(y);
        for (int probe = 0; probe < 2 && !cuts.isEmpty(); probe++) {
          assertAllHold(cuts, cuts.get(random.nextInt(cuts.size())).cut(), strong, place);
        }
      }
    }
  }

  /** Checks every cut at the flows of the strong form that are worst for one of them. */
  private static void assertAllHold(List<Inequality> cuts, Cut aim, CutLp strong, String place) {
    double[] costs = new double[strong.columns()];
    for (int p = 0; p < aim.columns().length; p++) {
      costs[aim.columns()[p]] = aim.values()[p];
    }
    strong.setCosts(costs);
    assertTrue(Double.isFinite(strong.solve()), place);
    double[] point = strong.point();
    for (Inequality cut : cuts) {
      assertTrue(cut.cut().violation(point) < 1e-6, () -> place + ", " + cut.family());
    }
  }

  /**
   * Separates each family on its own, so that none hides behind another that finds the same cut.
   */
  private List<Inequality> collect(
      NetworkData network, int scenario, SplittableRandom random, CutLp withCuts, CutLp bare) {
    Bench bench =
        Bench.with(
            "net-demand="
                + random.nextBoolean()
                + (random.nextBoolean() ? " cover-search=exact" : "")
                + (random.nextInt(4) == 0 ? " lifting=down" : "")
                + (random.nextBoolean() ? " pivot-start=0.9" : ""));
    Space space = random.nextBoolean() ? Space.EXTENDED : Space.BOTH;
    List<Separation> separations =
        Arrays.stream(Family.values())
            .map(family -> bench.open(network, space, scenario, family.id()).orElseThrow())
            .toList();
    List<Inequality> cuts = new ArrayList<>();
    try (CutLp source = new CutLp(network, scenario)) {
      int arcs = network.arcs().size();
      for (int round = 0; round < 8; round++) {
        double[] costs = random.doubles(source.model().columns(), -1, 4).toArray();
        Arrays.setAll(costs, j -> j < arcs ? random.nextDouble(1, 40) : costs[j]);
        source.setCosts(costs);
        assertTrue(Double.isFinite(source.solve()));
        double[] point = source.point();
        for (Separation separation : separations) {
          point = Arrays.copyOf(point, source.columns());
          Found found =
              round % 4 < 2
                  ? separation.separate(point, 2)
                  : round % 4 == 2 ? separation.partition(point, 2) : separation.perturb(point);
          assertTrue(space == Space.EXTENDED || found.newColumns() == 0);
          for (Inequality cut : found.inequalities()) {
            assertTrue(found.newColumns() > 0 || cut.cut().violation(point) > 0, cut.family());
            counts.merge(cut.family(), 1, Integer::sum);
            cuts.add(cut);
          }
          Found columns = new Found(List.of(), found.newColumns(), found.definitions());
          withCuts.add(found);
          bare.add(columns);
          source.add(random.nextInt(12) == 0 ? found : columns);
        }
      }
    }
    return cuts;
  }
}
