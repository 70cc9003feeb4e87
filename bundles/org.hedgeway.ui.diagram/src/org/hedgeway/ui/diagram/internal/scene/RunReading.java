package org.hedgeway.ui.diagram.internal.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Decision;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Recourse;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Series;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.diagram.internal.scene.Scene.Design;
import org.hedgeway.ui.diagram.internal.scene.Usage.Difference;

/** Reads from a run what it does with each element, in the scenario and for the commodity shown. */
public final class RunReading {
  private final Run run;
  private final @Nullable Run compared;
  private final @Nullable Element subject;
  private final boolean stale;
  private final int scenario;
  private final List<Scenario> present;
  private final Set<String> open;
  private final Set<String> openInCompared;
  private final Map<String, double[]> flows = new HashMap<>();
  private final Map<String, double[]> shortfalls = new HashMap<>();
  private final Map<String, double[]> openings = new HashMap<>();
  private final Map<String, double[]> flowsBySubject = new HashMap<>();
  private final Map<String, Double> amounts = new HashMap<>();

  /** For each scenario of the run: its share in what is shown, and its place in the problem. */
  private final double[] weights;

  private final int[] positions;

  /** Reads a run that {@link #hasDesign}. */
  public RunReading(Problem problem, Run run, Shown shown, boolean stale) {
    this.run = run;
    this.stale = stale;
    Run other = shown.comparison();
    compared = other != null && hasDesign(other) ? other : null;
    subject = keepsCommodities(run) ? shown.subject() : null;
    scenario = shown.scenario();
    open = opened(run);
    openInCompared = other != null && hasDesign(other) ? opened(other) : open;
    Map<String, Integer> places = new HashMap<>();
    present = problem.getScenarios();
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
    run.getDesign().forEach(decision -> amounts.put(decision.getElement(), decision.getValue()));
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
    if (row.getSubject() != null && sums(row) == flows) {
      flowsBySubject.put(row.getElement() + " " + row.getSubject(), row.getValues());
    }
    if (chosen == null || Objects.equals(chosen.getId(), row.getSubject())) {
      double[] sum = sums(row).computeIfAbsent(row.getElement(), _ -> new double[weights.length]);
      double[] values = row.getValues();
      for (int s = 0; values != null && s < Math.min(sum.length, values.length); s++) {
        sum[s] += values[s];
      }
    }
  }

  private Map<String, double[]> sums(Recourse row) {
    return switch (String.valueOf(row.getKind())) {
      case "short" -> shortfalls;
      case "open" -> openings;
      default -> flows;
    };
  }

  public Run run() {
    return run;
  }

  /** The run that it is compared with, or null. */
  public @Nullable Run compared() {
    return compared;
  }

  /** Whether the mean of several scenarios is shown. */
  public boolean isAverage() {
    return scenario == Shown.AVERAGE && weights.length > 1;
  }

  /** The one commodity that is shown, or null. */
  public @Nullable Element subject() {
    return subject;
  }

  /**
   * The largest flow of any scenario. Widths are measured against it, so that scenarios compare.
   */
  public double largestFlow() {
    return flows.values().stream().flatMapToDouble(Arrays::stream).max().orElse(0);
  }

  /**
   * The run as the scene names it.
   *
   * @param widest the flow of the widest line
   * @param what is shown of the scenario, in words; or an empty text
   */
  public Design design(double widest, String what) {
    Run other = compared;
    String view =
        scenario == Shown.AVERAGE
            ? weights.length == 0 ? "" : "average of all scenarios"
            : Words.brief(run.getScenarios().get(scenario).getName());
    return new Design(
        Words.brief(run.getName()),
        what.isEmpty() || view.isEmpty() ? view + what : view + ", " + what,
        other == null ? null : Words.brief(other.getName()),
        widest,
        stale);
  }

  /** Whether the element is in the run's design. */
  public boolean opens(Element element) {
    return open.contains(element.getId());
  }

  /** What the run does with an element that is to be decided, or else exists already. */
  public Usage usage(Element element, boolean existing, double flow, double capacity) {
    boolean opened = opens(element);
    Difference difference = Difference.NONE;
    if (!existing && opened != openInCompared.contains(element.getId())) {
      difference = opened ? Difference.ONLY_SHOWN : Difference.ONLY_COMPARED;
    }
    return new Usage(opened || existing || flow > 0, flow, capacity, difference);
  }

  /** The flow on a link, or NaN if the run keeps none. */
  public double flow(Element link) {
    return run.getRecourse().isEmpty() ? Double.NaN : shown(flows.get(link.getId()));
  }

  /** The flow of one commodity on a link, whichever is shown. The run must keep commodities. */
  public double flow(Element link, Element commodity) {
    return shown(flowsBySubject.get(link.getId() + " " + commodity.getId()));
  }

  /** How many of an element the design has, such as plants at a site. */
  public double amount(Element element) {
    return amounts.getOrDefault(element.getId(), 0.0);
  }

  /** How many are added once the scenario is known. For a site to open, the mean is a chance. */
  public double later(Element element) {
    return shown(openings.get(element.getId()));
  }

  /** The same, each counted by a quantity of the problem, such as the capacity of one. */
  public double later(Element element, double base, @Nullable Series series) {
    double[] counts = openings.getOrDefault(element.getId(), new double[weights.length]).clone();
    Arrays.setAll(counts, s -> counts[s] > 0 ? counts[s] * valueIn(s, base, series) : 0);
    return shown(counts);
  }

  public double shortfall(Node node) {
    return shown(shortfalls.get(node.getId()));
  }

  /** The problem's scenarios that are shown, each with its share. */
  public Map<Scenario, Double> weights() {
    Map<Scenario, Double> shares = new LinkedHashMap<>();
    for (int s = 0; s < weights.length; s++) {
      if (weights[s] > 0 && positions[s] >= 0) {
        shares.put(present.get(positions[s]), weights[s]);
      }
    }
    return shares;
  }

  private double shown(double @Nullable [] byScenario) {
    double sum = 0;
    for (int s = 0; byScenario != null && s < Math.min(weights.length, byScenario.length); s++) {
      sum += weights[s] > 0 ? weights[s] * byScenario[s] : 0;
    }
    return sum > 1e-9 ? sum : 0;
  }

  /** A quantity of the problem in the scenario that is shown, or on average. */
  public double shown(double base, @Nullable Series series) {
    if (series == null) {
      return base;
    }
    double mean = 0;
    for (int s = 0; s < weights.length; s++) {
      mean += weights[s] > 0 ? weights[s] * valueIn(s, base, series) : 0;
    }
    return mean;
  }

  private double valueIn(int s, double base, @Nullable Series series) {
    double[] values = series == null ? new double[0] : series.getValues();
    int at = positions[s];
    return at >= 0 && at < values.length && !Double.isNaN(values[at]) ? values[at] : base;
  }
}
