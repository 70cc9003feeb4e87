package org.hedgeway.ui.solve.internal.job;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.model.Fingerprint;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.CostPart;
import org.hedgeway.model.study.Decision;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Recourse;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.ScenarioCost;
import org.hedgeway.model.study.Setting;
import org.hedgeway.model.study.Study;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.ui.solve.internal.Figures;

/** Turns a result, which speaks of columns, into a run, which speaks of a study's elements. */
final class RunWriter {
  /** The most recourse values kept with one run, so that a study stays quick to open and save. */
  private static final int MOST_VALUES = 1_000_000;

  /** The detail of a label that names the subject of a recourse decision. */
  private static final String SUBJECT = "commodity";

  /** A detail of columns that are copied for each branch of a scenario, and so cannot be summed. */
  private static final String COPY = "branch";

  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  private record Key(String kind, @Nullable String element, @Nullable String subject) {}

  private final StochasticProgram program;
  private final StochasticProgram byIds;
  private final Problem problem;
  private final Set<String> ids = new HashSet<>();
  private final Run run = FACTORY.createRun();

  /**
   * Labels hold names, which may be missing or shared between kinds. So each element of the
   * snapshot is renamed to its id, and the problem is formulated once more for labels that hold
   * ids.
   */
  RunWriter(Studies studies, Study snapshot, Settings settings, StochasticProgram program) {
    this.program = program;
    problem = snapshot.getProblem();
    run.setFingerprint(Fingerprint.of(problem));
    problem
        .eAllContents()
        .forEachRemaining(object -> {
          if (object instanceof Element element && element.getId() != null) {
            element.setName(element.getId());
            ids.add(element.getId());
          }
        });
    byIds = studies.compile(snapshot, settings);
  }

  /** The run, with no id or name yet. */
  Run write(Request request, Result result) {
    run.setFinished(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    writeRequest(request);
    run.setSolver(result.solver());
    run.setEngine(result.engine());
    run.setStatus(result.status().id());
    run.setObjective(result.objective());
    run.setBound(result.bound());
    run.setMaximised(program.maximises());
    run.setSeconds(result.seconds());
    if (result.unservedScenario() instanceof String scenario) {
      run.getNotes()
          .add("Even with everything built, the scenario '" + scenario + "' cannot be served.");
    }
    run.getNotes().addAll(result.notes());
    if (result.evaluation() instanceof Evaluation evaluation) {
      run.setFirstStageCost(evaluation.firstStageCost());
      writeDesign(evaluation.design());
      writeCosts(evaluation.scenarios());
      writeRecourse(evaluation.scenarios());
    }
    return run;
  }

  private void writeRequest(Request request) {
    run.setRequestedSolver(request.solver());
    run.setRequestedGap(request.gap());
    run.setTimeLimit(request.timeLimit());
    run.setThreads(request.threads());
    run.setSeed(request.seed());
    request
        .settings()
        .values()
        .forEach((key, value) -> {
          Setting setting = FACTORY.createSetting();
          setting.setKey(key);
          setting.setValue(value);
          run.getSettings().add(setting);
        });
  }

  private void writeDesign(double[] design) {
    for (int j = 0; j < design.length; j++) {
      if (design[j] != 0) {
        Decision decision = FACTORY.createDecision();
        decided(byIds.labels().get(j)).ifPresent(decision::setElement);
        decision.setName(program.labels().get(j).name());
        decision.setValue(design[j]);
        decision.setCost(program.reported(program.firstStage().costs()[j] * design[j]));
        run.getDesign().add(decision);
      }
    }
  }

  private void writeCosts(List<Evaluation.Scenario> scenarios) {
    Map<String, double[]> parts = new TreeMap<>();
    Map<Integer, String> groups = new HashMap<>();
    int[] leaves = program.tree().leaves();
    for (int s = 0; s < scenarios.size(); s++) {
      Evaluation.Scenario scenario = scenarios.get(s);
      ScenarioCost cost = FACTORY.createScenarioCost();
      if (problem.getScenarios().size() == scenarios.size()) {
        cost.setScenario(problem.getScenarios().get(s).getId());
      } else if (ids.contains(byIds.tree().nodes().get(leaves[s]).name())) {
        cost.setScenario(byIds.tree().nodes().get(leaves[s]).name());
      }
      cost.setName(
          problem.getScenarios().isEmpty() && scenarios.size() == 1
              ? "Base values"
              : scenario.name());
      cost.setProbability(scenario.probability());
      cost.setCost(scenario.cost());
      run.getScenarios().add(cost);
      double[] prices = program.tree().pathCosts(leaves[s]);
      for (int i = 0; i < scenario.columns().length; i++) {
        int column = scenario.columns()[i];
        if (prices[column] != 0) {
          String group = groups.computeIfAbsent(column, c -> label(c).group());
          parts.computeIfAbsent(group, _ -> new double[scenarios.size()])[s] +=
              program.reported(prices[column] * scenario.values()[i]);
        }
      }
    }
    parts.forEach((group, values) -> {
      CostPart part = FACTORY.createCostPart();
      part.setName(Figures.sentence(group));
      part.setValues(values);
      run.getCosts().add(part);
    });
  }

  private void writeRecourse(List<Evaluation.Scenario> scenarios) {
    BitSet used = new BitSet();
    scenarios.forEach(scenario -> Arrays.stream(scenario.columns()).forEach(used::set));
    int mostRows = MOST_VALUES / Math.max(1, scenarios.size());
    boolean bySubject = used.cardinality() <= mostRows;
    ScenarioTree tree = byIds.tree();
    int[] leaves = tree.leaves();
    Map<Key, double[]> rows = new LinkedHashMap<>();
    Map<Integer, Optional<double[]>> rowOfColumn = new HashMap<>();
    for (int s = 0; s < scenarios.size(); s++) {
      if (tree.labels() instanceof ScenarioTree.NodeLabels) {
        rowOfColumn.clear();
      }
      int leaf = leaves[s];
      Evaluation.Scenario scenario = scenarios.get(s);
      for (int i = 0; i < scenario.columns().length; i++) {
        Optional<double[]> row =
            rowOfColumn.computeIfAbsent(
                scenario.columns()[i],
                column ->
                    key(tree.label(leaf, column), bySubject)
                        .map(key -> rows.computeIfAbsent(key, _ -> new double[leaves.length])));
        if (rows.size() > mostRows) {
          run.getNotes().add("The later decisions are too many to keep with the study.");
          return;
        }
        if (row.isPresent()) {
          row.get()[s] += scenario.values()[i];
        }
      }
    }
    if (!bySubject) {
      run.getNotes().add("To save space, flows are kept for all commodities together.");
    }
    rows.forEach((key, values) -> {
      Recourse recourse = FACTORY.createRecourse();
      recourse.setKind(key.kind());
      recourse.setElement(key.element());
      recourse.setSubject(key.subject());
      recourse.setValues(values);
      run.getRecourse().add(recourse);
    });
  }

  /** The row in which a recourse decision is kept, if it is. */
  private Optional<Key> key(Label label, boolean bySubject) {
    if (ids.isEmpty()) {
      return Optional.of(new Key(label.name(), null, null));
    }
    if (label.details().containsKey(COPY)) {
      return Optional.empty();
    }
    String kind = ids.contains(label.name()) ? "take" : label.name().split("\\[", 2)[0];
    return element(label)
        .map(id -> new Key(kind, id, bySubject ? label.details().get(SUBJECT) : null));
  }

  private Label label(int recourseColumn) {
    return byIds.tree().labels().apply(recourseColumn);
  }

  /** As {@link #element}, but an edge that is no element goes by the ids of both its ends. */
  private Optional<String> decided(Label label) {
    String from = label.details().getOrDefault("from", "");
    String to = label.details().getOrDefault("to", "");
    Optional<String> element = element(label);
    return element.equals(Optional.of(from)) && ids.contains(to)
        ? Optional.of(from + " " + to)
        : element;
  }

  /** The id of the element that the label is named for, or else of the first that it refers to. */
  private Optional<String> element(Label label) {
    Stream<String> details =
        label.details().entrySet().stream()
            .filter(detail -> !detail.getKey().equals(SUBJECT))
            .map(Map.Entry::getValue);
    return Stream.concat(Stream.of(label.name()), details).filter(ids::contains).findFirst();
  }
}
