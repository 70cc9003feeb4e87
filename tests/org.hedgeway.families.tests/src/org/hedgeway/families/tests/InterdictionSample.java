package org.hedgeway.families.tests;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hedgeway.model.interdiction.Arc;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.interdiction.Intrusion;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Node;

/** An interdiction problem, priced by relaxing every arc until nothing changes. */
final class InterdictionSample extends Sample {
  private final Interdiction model;
  private final List<Arc> sensors;

  InterdictionSample(Interdiction model) {
    super(model);
    this.model = model;
    sensors =
        model.getArcs().stream().filter(arc -> arc.getStatus() != ArcStatus.FORBIDDEN).toList();
  }

  /**
   * Odd seeds have loops, parallel and certain arcs, sensors of any effect and cost, and any trips.
   */
  static InterdictionSample random(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Interdiction model =
        (Interdiction)
            Installed.generate(
                "interdiction",
                "rows=%d columns=%d candidates=0.9 sensor-factor=%s budget=%d scenarios=%d seed=%d"
                    .formatted(
                        2 + seed % 4 / 2,
                        5 - seed % 4 / 2 * 2,
                        List.of(0.1, 0, 0.5).get(seed % 3),
                        seed % 5,
                        1 + seed % 7,
                        seed));
    if (seed % 2 == 1) {
      weigh(model, random);
      Supplier<Node> any = () -> model.getNodes().get(random.nextInt(model.getNodes().size()));
      for (Arc arc : model.getArcs()) {
        arc.setTo(random.nextInt(5) == 0 ? any.get() : arc.getTo());
        arc.setReliability(
            random.nextInt(5) == 0 ? Math.min(1, random.nextInt(4)) : arc.getReliability());
        arc.setReliabilityWithSensor(arc.getReliability() * random.nextInt(5) / 4);
        arc.setSensorCost(random.nextInt(5) / 2.0);
        arc.setStatus(arc.getStatus() == ArcStatus.CANDIDATE ? status(random) : arc.getStatus());
      }
      ((Intrusion) model.getScenarios().getLast()).setOrigin(any.get());
    }
    return new InterdictionSample(model);
  }

  @Override
  double price(int scenario, double[] design) {
    Intrusion trip = (Intrusion) model.getScenarios().get(scenario);
    Set<Arc> watched = new HashSet<>();
    IntStream.range(0, design.length)
        .filter(k -> design[k] == 1)
        .forEach(k -> watched.add(sensors.get(k)));
    Map<Node, Double> chance = new HashMap<>(Map.of(trip.getOrigin(), 1.0));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Arc arc : model.getArcs()) {
        double past =
            chance.getOrDefault(arc.getFrom(), 0.0)
                * (watched.contains(arc) ? arc.getReliabilityWithSensor() : arc.getReliability());
        if (past > chance.getOrDefault(arc.getTo(), 0.0)) {
          chance.put(arc.getTo(), past);
          changed = true;
        }
      }
    }
    return chance.getOrDefault(trip.getDestination(), 0.0);
  }

  @Override
  double firstCost(double[] design) {
    double spent = 0;
    for (int k = 0; k < design.length; k++) {
      Arc arc = sensors.get(k);
      spent += allows(arc.getStatus(), design[k]) ? 0 : Installed.NONE;
      spent += arc.getStatus() == ArcStatus.EXISTING ? 0 : design[k] * arc.getSensorCost();
    }
    return spent <= model.getBudget() ? 0 : Installed.NONE;
  }
}
