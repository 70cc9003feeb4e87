package org.hedgeway.multiplant.internal.cuts;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Answer;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.multiplant.internal.program.PlantData;
import org.hedgeway.multiplant.internal.program.PlantData.Case;

/**
 * The relaxed model, in which the clients do not compete. With a_i what site i can send it, a
 * client of demand d fills up from its cheapest sites, and has the dual
 *
 * <pre>
 * max  d theta - sum_i a_i max(0, theta - c_i)
 * </pre>
 *
 * Every price theta gives a valid cut, if the sum runs over all sites, the closed ones too. The
 * optimal prices run from the cost at which the a_i first add up to d, to that at which they first
 * exceed it. The Pareto-optimal one (Magnanti and Wong) is the nearest of them to the price that is
 * optimal at the core point.
 */
public final class Pathways implements Service {
  private final Rankings rankings;
  private final boolean strengthened;
  private final ObjLongConsumer<String> counters;
  private final @Nullable ClientLp lp;
  private final Built core;
  private long choices;
  private long steps;

  /**
   * A service of the relaxed model.
   *
   * @param strengthened whether a plant counts for no more than the client's demand, which changes
   *     no cost of a design
   * @param engine to take the prices from, in place of the closed form
   */
  public Pathways(
      Rankings rankings,
      Built core,
      boolean strengthened,
      @Nullable Engine engine,
      ObjLongConsumer<String> counters) {
    this.rankings = rankings;
    this.core = core;
    this.strengthened = strengthened;
    this.counters = counters;
    lp = engine == null ? null : new ClientLp(engine, core.x().length);
  }

  @Override
  public Answer solve(Part part, Built built, boolean cut, Stop stop) {
    choices = 0;
    Answer answer = serve(part, built, cut, stop);
    // Counted with each answer, since a worker may be closed only after the run has ended.
    counters.accept(lp == null ? "paretoChoices" : "clientLps", choices);
    return answer;
  }

  private Answer serve(Part part, Built built, boolean cut, Stop stop) {
    Case scenario = rankings.data().cases().get(part.scenario());
    if (part.from() == 0 && built.lacks(built.total(), scenario.totalDemand())) {
      double side = scenario.totalDemand() * (1 - PlantData.ROUNDING);
      return infeasible(Cut.dense(built.plants().weights(), side));
    }
    Offers offers = rankings.offers(scenario);
    double[] early = new double[cut ? built.x().length : 0];
    double[] later = new double[early.length];
    double value = 0;
    double constant = 0;
    ClientLp engine = lp;
    steps = 0;
    for (int j = part.from(); j < part.to(); j++) {
      double demand = scenario.demand()[j];
      if (demand == 0) {
        continue;
      }
      double limit = strengthened ? demand : Double.POSITIVE_INFINITY;
      double enough = demand * (1 - PlantData.ROUNDING);
      int end = offers.start()[j + 1];
      int p = offers.start()[j];
      double supply = 0;
      for (; p < end && supply < enough; p++) {
        double amount = built.capacity(offers.site()[p], limit);
        supply += amount;
        value += amount * offers.cost()[p];
      }
      steps += p - offers.start()[j];
      if (built.lacks(supply, demand)) {
        return infeasible(covering(offers, j, built, demand));
      }
      double price = offers.cost()[p - 1];
      value -= (supply - demand) * price;
      if (cut) {
        if (engine != null) {
          if (stop.requested()) {
            return Answer.empty(State.UNFINISHED, steps);
          }
          choices++;
          price = engine.price(offers, j, built, demand, limit, stop).orElse(price);
        } else if (supply <= demand * (1 + PlantData.ROUNDING)) {
          price = paretoPrice(offers, j, p, built, demand, limit);
        }
        constant += demand * price;
        subtractSavings(offers, j, price, limit, early, later);
      }
    }
    List<Minorant> minorants =
        cut ? List.of(new Minorant(constant, built.plants().join(early, later))) : List.of();
    return new Answer(State.OPTIMAL, value, minorants, List.of(), -1, (cut ? 12 : 6) * steps);
  }

  /** The price of a client whose demand is exactly what the sites before a place can send. */
  private double paretoPrice(
      Offers offers, int client, int place, Built built, double demand, double limit) {
    choices++;
    double atCore = 0;
    double beyond = 0;
    int last = offers.start()[client + 1] - 1;
    int p = offers.start()[client];
    for (; p < last; p++) {
      atCore += core.capacity(offers.site()[p], limit);
      beyond += p >= place ? built.capacity(offers.site()[p], limit) : 0;
      if (atCore >= demand || beyond > PlantData.ROUNDING * demand) {
        break;
      }
    }
    return offers.cost()[Math.max(p, place - 1)];
  }

  /** Takes from the slopes what one more plant would save a client at this price. */
  private void subtractSavings(
      Offers offers, int client, double price, double limit, double[] early, double[] later) {
    Plants plants = core.plants();
    int end = offers.start()[client + 1];
    for (int p = offers.start()[client]; p < end && offers.cost()[p] < price; p++) {
      int i = offers.site()[p];
      double saving = price - offers.cost()[p];
      early[i] -= saving * (plants.early()[i] < limit ? plants.early()[i] : limit);
      later[i] -= saving * (plants.later()[i] < limit ? plants.later()[i] : limit);
    }
  }

  private static Cut covering(Offers offers, int client, Built built, double demand) {
    double[] reach = new double[built.x().length];
    for (int p = offers.start()[client]; p < offers.start()[client + 1]; p++) {
      reach[offers.site()[p]] = demand;
    }
    return built.covering(reach, demand);
  }

  private Answer infeasible(Cut cut) {
    return new Answer(State.INFEASIBLE, Double.NaN, List.of(), List.of(cut), -1, steps);
  }

  @Override
  public Optional<Flows> flows(int index, Built built, Stop stop) {
    Case scenario = rankings.data().cases().get(index);
    Offers offers = rankings.offers(scenario);
    int clients = scenario.demand().length;
    double[] amounts = new double[offers.link().length];
    double[] duals = new double[clients + amounts.length + 1];
    double cost = 0;
    for (int j = 0; j < clients; j++) {
      double demand = scenario.demand()[j];
      int end = offers.start()[j + 1];
      int p = offers.start()[j];
      double supply = 0;
      duals[j] = p < end ? offers.cost()[p] : 0;
      for (; p < end && built.lacks(supply, demand); p++) {
        double amount = Math.min(demand - supply, built.capacity(offers.site()[p]));
        amounts[offers.link()[p]] = amount;
        supply += amount;
        cost += amount * offers.cost()[p];
        duals[j] = offers.cost()[p];
      }
      if (built.lacks(supply, demand)) {
        return Optional.empty();
      }
      while (--p >= offers.start()[j]) {
        duals[clients + offers.link()[p]] = offers.cost()[p] - duals[j];
      }
    }
    return built.lacks(built.total(), scenario.totalDemand())
        ? Optional.empty()
        : Optional.of(new Flows(amounts, duals, cost));
  }

  @Override
  public void close() {
    ClientLp engine = lp;
    if (engine != null) {
      engine.close();
    }
  }
}
