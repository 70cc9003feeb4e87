package org.hedgeway.multiplant.internal.cuts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Answer;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.Stop;
import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.location.internal.transport.Shipping;
import org.hedgeway.multiplant.internal.program.PlantData;
import org.hedgeway.multiplant.internal.program.PlantData.Case;

/**
 * The true model: a transportation problem. With any prices v_j of the clients, its cost is at
 * least {@code sum_j d_j v_j - sum_i g_i(K_i)}, where g_i is the {@link Savings} of site i. A cut
 * bounds each g_i by a linear function of the site's plants.
 */
public final class Transports implements Service {
  /** The most links in the transportation problems that are kept: about 250 MB. */
  private static final int KEPT_LINKS = 4_000_000;

  private final Rankings rankings;
  private final boolean strengthened;
  private final Savings savings;
  private final Map<double[], Shipping> shippings = new IdentityHashMap<>();
  private final Map<Integer, double[]> sitePrices = new HashMap<>();
  private @Nullable Built last;
  private double[] level = new double[0];

  /**
   * A service of the true model.
   *
   * @param strengthened whether cuts use that plants come whole, or are the LP's plain duals
   */
  public Transports(Rankings rankings, boolean strengthened) {
    this.rankings = rankings;
    this.strengthened = strengthened;
    savings = new Savings(rankings.data().clients().size());
  }

  @Override
  public Answer solve(Part part, Built built, boolean cut, Stop stop) {
    Case scenario = rankings.data().cases().get(part.scenario());
    Shipping shipping = shipping(scenario);
    State state = ship(shipping, part.scenario(), built, stop);
    long work = shipping.spent();
    if (state == State.INFEASIBLE) {
      List<Cut> cuts = List.of(covering(scenario, shipping.starved(), built));
      return new Answer(state, Double.NaN, List.of(), cuts, -1, work);
    }
    if (state != State.OPTIMAL) {
      return Answer.empty(state, work);
    }
    List<Minorant> minorants =
        cut ? List.of(minorant(scenario, shipping.prices(), built)) : List.of();
    work += cut ? 4L * scenario.unitCost().length : 0;
    return new Answer(state, shipping.cost(), minorants, List.of(), -1, work);
  }

  @Override
  public Optional<Flows> flows(int index, Built built, Stop stop) {
    Case scenario = rankings.data().cases().get(index);
    Shipping shipping = shipping(scenario);
    if (ship(shipping, index, built, stop) != State.OPTIMAL) {
      return Optional.empty();
    }
    // Each site, closed ones too, gets the least price at which it tempts no client.
    PlantData.Links links = rankings.data().links();
    int clients = scenario.demand().length;
    double[] duals = Arrays.copyOf(shipping.prices(), clients + level.length);
    for (int l = 0; l < links.size(); l++) {
      int row = clients + links.site()[l];
      duals[row] = Math.min(duals[row], scenario.unitCost()[l] - duals[links.client()[l]]);
    }
    return Optional.of(new Flows(shipping.flows(), duals, shipping.cost()));
  }

  private Shipping shipping(Case scenario) {
    Shipping shipping = shippings.get(scenario.unitCost());
    if (shipping == null) {
      shipping = new Shipping(rankings.routes(scenario));
      if ((long) shippings.size() * scenario.unitCost().length < KEPT_LINKS) {
        shippings.put(scenario.unitCost(), shipping);
      }
    }
    return shipping;
  }

  /** A site with less than one plant may serve only that share of each demand. */
  private State ship(Shipping shipping, int index, Built built, Stop stop) {
    if (built != last) {
      last = built;
      level = new double[built.x().length];
      for (int i = 0; i < level.length; i++) {
        double count = strengthened ? Math.min(1, built.x()[i] + built.u()[i]) : 1;
        level[i] = built.capacity(i) > 0 ? count : 0;
      }
    }
    Case scenario = rankings.data().cases().get(index);
    // More than a site can use, so that it gets a price only if its own capacity binds.
    double ample = 2 * scenario.totalDemand();
    // Between designs only the cut matters, which an LP's rounding must not cost us.
    double slack = built.whole() ? 1 : 1 + Built.LP_TOLERANCE / 10;
    double[] capacity = new double[level.length];
    for (int i = 0; i < capacity.length; i++) {
      capacity[i] = level[i] > 0 ? Math.min(ample, slack * built.capacity(i) / level[i]) : 0;
    }
    double[] prices = sitePrices.computeIfAbsent(index, _ -> new double[capacity.length]);
    State state =
        shipping.solve(new LocationData.Case(scenario.demand(), capacity), level, prices, stop);
    if (state == State.FAILED) {
      sitePrices.remove(index);
    }
    return state;
  }

  private Cut covering(Case scenario, boolean[] starved, Built built) {
    PlantData.Links links = rankings.data().links();
    double[] demand = scenario.demand();
    double[] reach = new double[built.x().length];
    for (int l = 0; l < links.size(); l++) {
      reach[links.site()[l]] += starved[links.client()[l]] ? demand[links.client()[l]] : 0;
    }
    return built.covering(
        reach,
        IntStream.range(0, demand.length).mapToDouble(j -> starved[j] ? demand[j] : 0).sum());
  }

  private Minorant minorant(Case scenario, double[] prices, Built built) {
    Plants plants = built.plants();
    LocationData.Routes routes = rankings.routes(scenario);
    double[] early = new double[plants.sites()];
    double[] later = new double[early.length];
    double constant = 0;
    for (int j = 0; j < prices.length; j++) {
      constant += scenario.demand()[j] * prices[j];
    }
    for (int i = 0; i < early.length; i++) {
      savings.load(routes, i, prices, scenario.demand());
      double q = plants.early()[i];
      double t = plants.later()[i];
      Savings.Plane plane =
          strengthened
              ? savings.lowest(q, t, built.x()[i], built.u()[i], plants.most()[i])
              : savings.tangent(q, t, built.capacity(i));
      constant -= plane.constant();
      early[i] = -plane.early();
      later[i] = -plane.later();
    }
    return new Minorant(constant, plants.join(early, later));
  }
}
