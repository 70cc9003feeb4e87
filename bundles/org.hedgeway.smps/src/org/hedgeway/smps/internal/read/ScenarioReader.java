package org.hedgeway.smps.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.Limit;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.smps.internal.family.Factors;
import org.hedgeway.smps.internal.family.Place;
import org.hedgeway.smps.internal.program.Effect;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.smps.internal.program.ProgramFactory;
import org.hedgeway.smps.internal.program.ScenarioList;
import org.hedgeway.smps.internal.read.Changes.Change;

/**
 * Reads SCENARIOS sections. Scenarios may restate numbers of the first stage, as long as all have
 * the same; those go into the core.
 */
final class ScenarioReader {
  private record Scenario(String name, int parent, int stage, double probability, int line) {}

  private final Cards cards;
  private final Changes changes;
  private final Core core;
  private final List<Scenario> scenarios = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<int[]> places = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private final Map<Place, Double> firstStage = new LinkedHashMap<>();
  private final Map<Place, Double> current = new LinkedHashMap<>();
  private final Map<Integer, Double> inherited = new HashMap<>();

  ScenarioReader(Cards cards, Changes changes) {
    this.cards = cards;
    this.changes = changes;
    core = changes.core();
  }

  void line(Effect effect) {
    if (changes.opens("SC")) {
      close();
      open();
      return;
    }
    if (scenarios.isEmpty()) {
      throw cards.error(
          "this value belongs to no scenario",
          "Put a line 'SC name parent probability period' above it.");
    }
    for (Change change : changes.line(effect)) {
      Place place = change.place();
      double value = Factors.apply(effect, core.value(place), change.value());
      if (current.put(place, value) instanceof Double earlier && earlier != value) {
        throw cards.error(
            "the " + core.describe(place) + " is given twice in one scenario",
            "Remove one of the two.");
      }
      checkShared(place, value);
    }
  }

  private void open() {
    cards.expect(core.stages() > 2 ? 5 : 4, 5, "SC name parent probability period");
    if (scenarios.size() == Limit.SCENARIOS.most()) {
      throw cards.error("the file is over " + Limit.SCENARIOS.describe(), "List fewer.");
    }
    int parent = numbers.getOrDefault(cards.get(2), -1);
    if (parent < 0 && !cards.word(2).equals("ROOT")) {
      throw cards.error(
          "there is no scenario " + cards.quoted(2) + " before this one",
          "Name ROOT or an earlier scenario as the parent.");
    }
    if (numbers.put(cards.get(1), scenarios.size()) != null) {
      throw cards.error(
          "the scenario " + cards.quoted(1) + " is listed twice",
          "Give each scenario a name of its own.");
    }
    // All scenarios share the first stage, whichever period they name.
    int stage = cards.size() == 5 ? Math.max(1, changes.period(4)) : 1;
    scenarios.add(new Scenario(cards.get(1), parent, stage, cards.probability(3), cards.line()));
  }

  /** Before it branches, a scenario may only repeat what it shares. */
  private void checkShared(Place place, double value) {
    Scenario scenario = scenarios.getLast();
    int stage = core.stage(place);
    if (stage == 0 && scenarios.size() == 1) {
      if (value != core.value(place)) {
        firstStage.put(place, value);
      }
    } else if (stage == 0 && value != firstStage.getOrDefault(place, core.value(place))) {
      throw randomFirstStage(place, cards.line());
    } else if (stage > 0 && stage < scenario.stage && value != inherited(place)) {
      throw cards.error(
          "the scenario '%s' changes the %s in %s, but branches only in %s"
              .formatted(
                  scenario.name,
                  core.describe(place),
                  core.stageName(stage),
                  core.stageName(scenario.stage)),
          "Correct the period on its SC line.");
    }
  }

  private double inherited(Place place) {
    if (inherited.isEmpty()) {
      for (int s = scenarios.getLast().parent; s >= 0; s = scenarios.get(s).parent) {
        for (int c = 0; c < places.get(s).length; c++) {
          inherited.putIfAbsent(places.get(s)[c], values.get(s)[c]);
        }
      }
    }
    return inherited.getOrDefault(changes.number(place), core.value(place));
  }

  private void close() {
    if (scenarios.isEmpty()) {
      return;
    }
    Scenario scenario = scenarios.getLast();
    if (scenario.parent < 0) {
      for (Place place : firstStage.keySet()) {
        if (!current.containsKey(place)) {
          throw randomFirstStage(place, scenario.line);
        }
      }
    }
    current.keySet().removeIf(place -> core.stage(place) < scenario.stage);
    places.add(current.keySet().stream().mapToInt(changes::number).toArray());
    values.add(current.values().stream().mapToDouble(v -> v).toArray());
    current.clear();
    inherited.clear();
  }

  private InputException randomFirstStage(Place place, int line) {
    return new InputException(
        cards.file(),
        line,
        "the %s is in the first period, but differs between the scenarios '%s' and '%s'"
            .formatted(core.describe(place), scenarios.getFirst().name, scenarios.getLast().name),
        "Give it one value in all scenarios, or correct the time file.");
  }

  /** Adds the scenarios, if there are any, to the program. */
  void finish() {
    if (scenarios.isEmpty()) {
      return;
    }
    close();
    ScenarioList list = ProgramFactory.eINSTANCE.createScenarioList();
    list.setNames(scenarios.stream().map(Scenario::name).toArray(String[]::new));
    list.setParents(scenarios.stream().mapToInt(Scenario::parent).toArray());
    list.setBranchings(scenarios.stream().mapToInt(Scenario::stage).toArray());
    list.setProbabilities(scenarios.stream().mapToDouble(Scenario::probability).toArray());
    changes.checkSum(
        Arrays.stream(list.getProbabilities()).sum(), "the scenarios", scenarios.getFirst().line);
    int[] starts = new int[scenarios.size() + 1];
    for (int s = 0; s < scenarios.size(); s++) {
      starts[s + 1] = starts[s] + places.get(s).length;
    }
    list.setStarts(starts);
    list.setPlaces(places.stream().flatMapToInt(IntStream::of).toArray());
    list.setValues(values.stream().flatMapToDouble(Arrays::stream).toArray());
    core.program().setListed(list);
    firstStage.forEach(this::putInCore);
  }

  /** The program is still the reader's own, so its arrays may be written into. */
  private void putInCore(Place place, double value) {
    Program program = core.program();
    int row = place.row();
    int column = place.column();
    if (place.isEntry()) {
      putEntry(program, row, column, value);
    } else if (row >= 0) {
      (column == Place.RANGE ? program.getRanges() : program.getRightSides())[row] = value;
    } else if (column < 0) {
      program.setConstant(0 - value);
    } else if (row == Place.OBJECTIVE) {
      program.getCosts()[column] = value;
    } else {
      (row == Place.LOWER ? program.getLower() : program.getUpper())[column] = value;
    }
  }

  private void putEntry(Program program, int row, int column, double value) {
    int at = Core.position(core.matrix(), row, column);
    if (at < 0) {
      at = -at - 1;
      int size = program.getEntryColumns().length;
      program.setEntryColumns(Arrays.copyOf(program.getEntryColumns(), size + 1));
      program.setEntryValues(Arrays.copyOf(program.getEntryValues(), size + 1));
      System.arraycopy(program.getEntryColumns(), at, program.getEntryColumns(), at + 1, size - at);
      System.arraycopy(program.getEntryValues(), at, program.getEntryValues(), at + 1, size - at);
      for (int i = row + 1; i < program.getEntryStarts().length; i++) {
        program.getEntryStarts()[i]++;
      }
    }
    program.getEntryColumns()[at] = column;
    program.getEntryValues()[at] = value;
  }
}
