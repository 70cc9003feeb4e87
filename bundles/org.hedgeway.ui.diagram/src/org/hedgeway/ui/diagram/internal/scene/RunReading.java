package org.hedgeway.ui.diagram.internal.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.CommodityTerms;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Decision;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Recourse;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Series;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.diagram.internal.scene.Scene.Design;
import org.hedgeway.ui.diagram.internal.scene.Usage.Difference;

/** Reads from a run what it does with each arc, in the scenario and for the commodity shown. */
public final class RunReading {
  private final Run run;
  private final @Nullable Run compared;
  private final @Nullable Element subject;
  private final boolean stale;
  private final int scenario;
  private final Set<String> open;
  private final Set<String> openInCompared;
  private final Map<String, double[]> flows = new HashMap<>();
  private final Map<String, double[]> shortfalls = new HashMap<>();

  /** For each scenario of the run: its share in what is shown, and its place in the network. */
  private final double[] weights;

  private final int[] positions;

  /** Reads a run that {@link #hasDesign}. */
  public RunReading(Network network, Run run, Shown shown, boolean stale) {
    this.run = run;
    this.stale = stale;
    Run other = shown.comparison();
    compared = other != null && hasDesign(other) ? other : null;
    subject = keepsCommodities(run) ? shown.subject() : null;
    scenario = shown.scenario();
    open = opened(run);
    openInCompared = other != null && hasDesign(other) ? opened(other) : open;
    Map<String, Integer> places = new HashMap<>();
    List<Scenario> present = network.getScenarios();
    for (int s = 0; s < present.size(); s++) {
      places.put(present.get(s).getId(), s);
    }
    positions =
        run.getScenarios().stream()
            .mapToInt(s -> places.getOrDefault(s.getScenario(), -1))
            .toArray();
    weights = new double[positions.length];
    Arrays.setAll(
        weights,
        s ->
            scenario == Shown.AVERAGE
                ? run.getScenarios().get(s).getProbability()
                : s == scenario ? 1 : 0);
    run.getRecourse().forEach(this::add);
  }

  public static boolean hasDesign(Run run) {
    return Double.isFinite(run.getObjective());
  }

  /** Whether the flows of single commodities are known. A large run keeps only their sums. */
  public static boolean keepsCommodities(Run run) {
    return run.getRecourse().stream().anyMatch(row -> row.getSubject() != null);
  }

  private static Set<String> opened(Run run) {
    return run.getDesign().stream().map(Decision::getElement).collect(Collectors.toSet());
  }

  private void add(Recourse row) {
    Element chosen = subject;
    if (chosen == null || Objects.equals(chosen.getId(), row.getSubject())) {
      double[] sum =
          ("short".equals(row.getKind()) ? shortfalls : flows)
              .computeIfAbsent(row.getElement(), _ -> new double[weights.length]);
      double[] values = row.getValues();
      for (int s = 0; values != null && s < Math.min(sum.length, values.length); s++) {
        sum[s] += values[s];
      }
    }
  }

  /** Widths are measured against the largest flow of any scenario, so that scenarios compare. */
  Design design() {
    Run other = compared;
    Element chosen = subject;
    String view =
        (scenario == Shown.AVERAGE
                ? "average of all scenarios"
                : Words.brief(run.getScenarios().get(scenario).getName()))
            + ", "
            + (chosen == null ? "all commodities" : Words.brief(chosen.getName()));
    double largest = flows.values().stream().flatMapToDouble(Arrays::stream).max().orElse(0);
    return new Design(
        Words.brief(run.getName()),
        view,
        other == null ? null : Words.brief(other.getName()),
        largest,
        stale);
  }

  Usage usage(Arc arc) {
    boolean existing = arc.getStatus() == ArcStatus.EXISTING;
    boolean opened = open.contains(arc.getId());
    Difference difference = Difference.NONE;
    if (!existing && opened != openInCompared.contains(arc.getId())) {
      difference = opened ? Difference.ONLY_SHOWN : Difference.ONLY_COMPARED;
    }
    double flow = run.getRecourse().isEmpty() ? Double.NaN : shown(flows.get(arc.getId()));
    return new Usage(opened || existing || flow > 0, flow, capacity(arc), difference);
  }

  double shortfall(Node node) {
    return shown(shortfalls.get(node.getId()));
  }

  private double shown(double @Nullable [] byScenario) {
    double sum = 0;
    for (int s = 0; byScenario != null && s < weights.length; s++) {
      sum += weights[s] * byScenario[s];
    }
    return sum > 1e-9 ? sum : 0;
  }

  private double capacity(Arc arc) {
    double capacity = arc.getCapacity();
    if (arc.getCapacitySeries() instanceof Series series) {
      double[] values = series.getValues();
      capacity = 0;
      for (int s = 0; s < weights.length; s++) {
        int at = positions[s];
        boolean given = at >= 0 && at < values.length && !Double.isNaN(values[at]);
        capacity += weights[s] > 0 ? weights[s] * (given ? values[at] : arc.getCapacity()) : 0;
      }
    }
    for (CommodityTerms terms : arc.getTerms()) {
      if (terms.getCommodity() == subject) {
        capacity = Math.min(capacity, terms.getCapacity());
      }
    }
    return capacity;
  }
}
