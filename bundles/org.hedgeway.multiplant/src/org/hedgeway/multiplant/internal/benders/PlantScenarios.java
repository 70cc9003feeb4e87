package org.hedgeway.multiplant.internal.benders;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.multiplant.internal.cuts.Rankings;
import org.hedgeway.multiplant.internal.cuts.Service;
import org.hedgeway.multiplant.internal.program.PlantData;
import org.hedgeway.multiplant.internal.program.PlantData.Case;

/** Structure: Benders decomposition as the scenario solver of dual decomposition. */
public final class PlantScenarios implements ScenarioSolver.Factory {
  /** How a design gets its cost in the true model. */
  private enum Repair {
    MIP,
    LP
  }

  private static final Option<Repair> REPAIR =
      Option.choice(
          "multiplant.repair",
          Repair.MIP,
          "How dual decomposition prices a design in the true model: with its best later plants (mip), or with those of the relaxed model, by which it then also prunes (lp). The second is the published heuristic, and may end with a gap.");
  private static final Option<Boolean> TRUE_BOUNDS =
      Option.flag(
          "multiplant.true-bounds",
          true,
          "Whether dual decomposition with the repair mip takes its bounds from the true model. If not, they come from the relaxed one, and branching must close the gap between the two.");

  public static final List<Option<?>> OPTIONS = List.of(REPAIR, TRUE_BOUNDS);

  private static final Tactics RELAXED = Tactics.tuned(Tactics.Duals.PARETO, 4);
  private static final Tactics TRUE = Tactics.tuned(Tactics.Duals.TRANSPORT, 1);

  private final Rankings rankings;
  private final PlantData data;
  private final Tactics bounding;
  private final Tactics pricing;
  private final double earlyDemand;

  public PlantScenarios(Rankings rankings, Settings settings) {
    this.rankings = rankings;
    data = rankings.data();
    pricing = data.relaxed() || settings.get(REPAIR) == Repair.LP ? RELAXED : TRUE;
    bounding = settings.get(TRUE_BOUNDS) ? pricing : RELAXED;
    earlyDemand = data.earlyDemand();
  }

  @Override
  public ScenarioSolver open(Engine engine) {
    return new Lane(engine);
  }

  @Override
  public boolean prunesByValue() {
    return !data.relaxed() && pricing == RELAXED;
  }

  @Override
  public boolean excludes(double[] lower, double[] upper) {
    return !data.cases().stream().allMatch(scenario -> data.mayHold(scenario, lower, upper));
  }

  @Override
  public boolean recommended() {
    return data.cases().size() > 1
        && data.hasLaterPlants()
        && bounding == pricing
        && !prunesByValue()
        && plantsOutweighService(data.cases().getFirst());
  }

  /**
   * Whether holding the demand costs more than serving it, both at their cheapest. Then whole
   * plants leave a wide gap in every scenario, which one tree over all of them cannot close.
   * Otherwise the extensive form's relaxation is nearly tight.
   */
  private boolean plantsOutweighService(Case scenario) {
    PlantData.Sites sites = data.sites();
    double cheapest =
        IntStream.range(0, sites.size())
            .filter(i -> sites.capacity()[i] > 0 && sites.most()[i] > 0)
            .mapToDouble(i -> sites.cost()[i] / sites.capacity()[i])
            .min()
            .orElse(0);
    return cheapest * scenario.totalDemand() > Arrays.stream(rankings.floors(scenario)).sum();
  }

  private double earlyCapacity(double[] plants) {
    return IntStream.range(0, plants.length)
        .mapToDouble(i -> data.sites().capacity()[i] * plants[i])
        .sum();
  }

  /** The scenarios of one thread. Each has masters of its own, so no cut goes to another. */
  private final class Lane implements ScenarioSolver {
    private record Key(int scenario, Tactics.Duals duals) {}

    private final Engine engine;
    private final Map<Key, ScenarioMaster> masters = new HashMap<>();
    private Map<String, Long> counters = new TreeMap<>();

    Lane(Engine engine) {
      this.engine = engine;
    }

    @Override
    public Solution solve(
        int node, double[] costs, double[] lower, double[] upper, double gap, Stop stop) {
      if (earlyDemand > 0 && earlyCapacity(upper) < earlyDemand * (1 - PlantData.ROUNDING)) {
        return Solution.INFEASIBLE;
      }
      ScenarioMaster.Found found = master(node, bounding).solve(costs, lower, upper, gap, stop);
      double[] design = found.design;
      return new Solution(
          found.bound, found.value, design == null ? null : Arrays.copyOf(design, costs.length));
    }

    @Override
    public Price price(int node, double[] early, double gap, Stop stop) {
      ScenarioMaster chooser = master(node, pricing);
      ScenarioMaster.Found found = chooser.solve(new double[early.length], early, early, gap, stop);
      double[] design = found.design;
      if (design == null) {
        return new Price(found.bound, found.value, found.value, null);
      }
      // The plants of both stages now stand, and the clients are served in the program's own model.
      ScenarioMaster server = data.relaxed() ? chooser : master(node, TRUE);
      Restatement problem = server.problem;
      Optional<Service.Flows> flows = server.service.flows(node, problem.plants.at(design), stop);
      double[] recourse = flows.isPresent() ? problem.recourse(flows.get(), design) : null;
      if (server == chooser) {
        return new Price(found.bound, found.value, found.value, recourse);
      }
      count("repairLps", 1);
      double cost = flows.isPresent() ? flows.get().cost() : Double.POSITIVE_INFINITY;
      for (int k = early.length; k < design.length; k++) {
        cost += data.cases().get(node).laterCost()[k - early.length] * design[k];
      }
      return new Price(found.bound, found.value, cost, recourse);
    }

    private ScenarioMaster master(int scenario, Tactics tactics) {
      return masters.computeIfAbsent(
          new Key(scenario, tactics.duals()),
          _ ->
              new ScenarioMaster(
                  new Restatement(
                      rankings, tactics, new int[] {scenario}, new double[] {1}, earlyDemand),
                  engine,
                  this::count));
    }

    private void count(String counter, long amount) {
      counters.merge(counter, amount, (a, b) -> a + b);
    }

    @Override
    public Map<String, Long> drainCounters() {
      Map<String, Long> counted = counters;
      counters = new TreeMap<>();
      return counted;
    }
  }
}
