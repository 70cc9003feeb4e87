package org.hedgeway.network.internal.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.Studies;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.study.Study;
import org.hedgeway.network.internal.family.NetworkBuilder;

/** The stochastic S set, read as a static network: times, vehicles and distances are left out. */
public final class SndFormat implements FileFormat {
  private static final Option<Double> FIXED_COST =
      Option.number(
          "snd.fixed-cost", 100, 0, 1e15, "The fixed cost of every arc, which the file lacks.");

  /** The published model outsources at most this much of a commodity. Ours has no limit. */
  private static final int OUTSOURCING_CAPACITY = 1000;

  @Override
  public String id() {
    return "snd-s";
  }

  @Override
  public String description() {
    return "A complete network as a cost matrix, with outsourcing (the S set).";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FIXED_COST);
  }

  @Override
  public Match recognise(Path input, List<String> head) {
    if (head.stream()
        .anyMatch(line -> line.matches("(?i)(OUTSOURCING|COMMODITIES) *:.*|NAME *: *SND.*"))) {
      return Match.PROBLEM;
    }
    return !head.isEmpty() && head.getFirst().startsWith("#_prob") ? Match.SCENARIOS : Match.NONE;
  }

  @Override
  public Study read(
      Path input, @Nullable Path scenarios, Settings settings, Consumer<String> warnings) {
    NetworkBuilder network = new NetworkBuilder(Fields.stem(input, ".dat"));
    List<Commodity> commodities = SndReader.read(input, network, settings.get(FIXED_COST));
    if (scenarios == null) {
      throw new InputException(
          input,
          "this format holds no demands",
          "Add --scenarios with a scenario file for " + commodities.size() + " commodities.");
    }
    double[] probabilities = DemandScenarios.read(scenarios, network, commodities, warnings);
    boolean beyond = false;
    for (Commodity commodity : commodities) {
      double[] demands = commodity.getDemandSeries().getValues();
      commodity.setDemand(Fields.mean(demands, probabilities));
      beyond |= Arrays.stream(demands).anyMatch(demand -> demand > OUTSOURCING_CAPACITY);
    }
    if (beyond) {
      warnings.accept(
          scenarios
              + ": a demand is over "
              + OUTSOURCING_CAPACITY
              + ", the most that the published model outsources. Here outsourcing is unlimited, so the cost may be lower.");
    }
    return Studies.of(network.build());
  }
}
