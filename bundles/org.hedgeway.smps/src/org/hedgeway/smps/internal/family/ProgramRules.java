package org.hedgeway.smps.internal.family;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.Limit;
import org.hedgeway.smps.internal.program.Effect;
import org.hedgeway.smps.internal.program.Factor;
import org.hedgeway.smps.internal.program.Law;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.smps.internal.program.ScenarioList;
import org.hedgeway.smps.internal.program.Stage;

/**
 * Checks a program that may come from a damaged study. What the SMPS reader makes always passes.
 */
public final class ProgramRules {
  /** The largest size of a cost or an entry. */
  public static final double LARGEST = 1e15;

  private final Program program;
  private final Core core;

  private ProgramRules(Program program) {
    this.program = program;
    core = new Core(program);
  }

  /**
   * Checks all but the number of scenarios.
   *
   * @throws InputException for the first fault
   */
  public static void check(Program program) {
    ProgramRules rules = new ProgramRules(program);
    rules.checkCore();
    List<Place> places = rules.checkPlaces();
    for (Factor factor : program.getFactors()) {
      rules.checkFactor(factor, places);
    }
    if (program.getListed() != null) {
      require(program.getFactors().isEmpty(), "it has both factors and listed scenarios");
      rules.checkList(program.getListed(), places);
    }
  }

  /** Whether a place may hold this number. A bound may be infinite only where that lifts it. */
  public static boolean allows(Program program, Place place, double value) {
    if (!place.isBound()) {
      return Math.abs(value) <= LARGEST;
    }
    if (Double.isFinite(value) || place.column() == Place.RANGE) {
      return true;
    }
    char sense =
        switch (place.row()) {
          case Place.LOWER -> 'G';
          case Place.UPPER -> 'L';
          default ->
              Double.isNaN(program.getRanges()[place.row()])
                  ? program.getSenses().charAt(place.row())
                  : 'E';
        };
    return value > 0 && sense == 'L' || value < 0 && sense == 'G';
  }

  private void checkCore() {
    List<Stage> stages = program.getStages();
    int columns = program.getColumnNames().length;
    int rows = program.getRowNames().length;
    require(
        !stages.isEmpty()
            && stages.stream().allMatch(stage -> stage.getColumns() > 0 && stage.getRows() >= 0)
            && stages.stream().mapToLong(Stage::getColumns).sum() == columns
            && stages.stream().mapToLong(Stage::getRows).sum() == rows,
        "its stages do not divide its columns and rows");
    require(
        program.getCosts().length == columns
            && program.getLower().length == columns
            && program.getUpper().length == columns
            && within(program.getIntegers(), columns)
            && new HashSet<>(List.of(program.getColumnNames())).size() == columns,
        "the lists of its columns do not fit each other");
    require(
        program.getSenses().length() == rows
            && program.getSenses().matches("[LGE]*")
            && program.getRightSides().length == rows
            && program.getRanges().length == rows,
        "the lists of its rows do not fit each other");
    int[] starts = program.getEntryStarts();
    int[] indices = program.getEntryColumns();
    require(
        divides(starts, rows, indices.length)
            && program.getEntryValues().length == indices.length
            && within(indices, columns),
        "the lists of its entries do not fit each other");
    checkValue(new Place(Place.OBJECTIVE, Place.RIGHT_SIDE), program.getConstant());
    for (int j = 0; j < columns; j++) {
      checkValue(new Place(Place.OBJECTIVE, j), program.getCosts()[j]);
      checkValue(new Place(Place.LOWER, j), program.getLower()[j]);
      checkValue(new Place(Place.UPPER, j), program.getUpper()[j]);
    }
    for (int i = 0; i < rows; i++) {
      checkValue(new Place(i, Place.RIGHT_SIDE), program.getRightSides()[i]);
      int end = core.firstColumn(core.stageOfRow(i) + 1);
      for (int p = starts[i]; p < starts[i + 1]; p++) {
        require(p == starts[i] || indices[p - 1] < indices[p], "a row's entries are out of order");
        require(indices[p] < end, "a row holds a column of a later stage");
        checkValue(new Place(i, indices[p]), program.getEntryValues()[p]);
      }
    }
  }

  private List<Place> checkPlaces() {
    require(
        program.getPlaceRows().length == program.getPlaceColumns().length,
        "the lists of its random places do not fit each other");
    List<Place> places = core.places();
    require(new HashSet<>(places).size() == places.size(), "a random place is listed twice");
    for (Place place : places) {
      int row = place.row();
      int column = place.column();
      int least = row >= 0 ? Place.RANGE : row == Place.OBJECTIVE ? Place.RIGHT_SIDE : 0;
      require(
          row >= Place.UPPER
              && row < program.getRowNames().length
              && column >= least
              && column < program.getColumnNames().length
              && core.stage(place) > 0
              && column < core.firstColumn(core.stage(place) + 1),
          "a random place is not in a later stage of the core");
    }
    return places;
  }

  private void checkFactor(Factor factor, List<Place> places) {
    int[] own = factor.getPlaces();
    double[] values = factor.getValues();
    boolean discrete = factor.getLaw() == Law.DISCRETE;
    int count = program.getSampling() == null ? 0 : program.getSampling().getCount();
    require(
        within(own, places.size())
            && factor.getStage() > 0
            && factor.getStage() < core.stages()
            && Arrays.stream(own).allMatch(p -> core.stage(places.get(p)) >= factor.getStage())
            && values.length
                == (discrete ? (long) own.length * factor.getProbabilities().length : 2)
            && (discrete
                ? weights(factor.getProbabilities())
                : Factors.refusal(factor.getLaw(), values[0], values[1]).isEmpty())
            && (count > 0 || program.getSampling() == null)
            && factor.getDraws().length == (long) count * own.length,
        "the distribution of '" + factor.getName() + "' is not valid");
    for (double[] outcomes : List.of(discrete ? values : new double[0], factor.getDraws())) {
      for (int k = 0; k < outcomes.length; k++) {
        if (!Double.isNaN(outcomes[k])) {
          Place place = places.get(own[k % own.length]);
          double base = factor.getEffect() == Effect.REPLACE ? 0 : core.value(place);
          checkValue(place, Factors.apply(factor.getEffect(), base, outcomes[k]));
        }
      }
    }
  }

  private void checkList(ScenarioList list, List<Place> places) {
    int count = list.getNames().length;
    int[] starts = list.getStarts();
    require(count <= Limit.SCENARIOS.most(), "it is over " + Limit.SCENARIOS.describe());
    require(
        list.getParents().length == count
            && list.getBranchings().length == count
            && list.getProbabilities().length == count
            && weights(list.getProbabilities())
            && divides(starts, count, list.getPlaces().length)
            && list.getValues().length == list.getPlaces().length
            && within(list.getPlaces(), places.size()),
        "the lists of its scenarios do not fit each other");
    for (int s = 0; s < count; s++) {
      int parent = list.getParents()[s];
      int stage = list.getBranchings()[s];
      require(
          parent >= -1 && parent < s && stage > 0 && stage < Math.max(2, core.stages()),
          "a scenario does not branch from an earlier one");
      for (int c = starts[s]; c < starts[s + 1]; c++) {
        Place place = places.get(list.getPlaces()[c]);
        require(core.stage(place) >= stage, "a scenario changes a stage before it branches");
        checkValue(place, list.getValues()[c]);
      }
    }
  }

  private void checkValue(Place place, double value) {
    if (!allows(program, place, value)) {
      require(false, "the " + core.describe(place) + " is " + value);
    }
  }

  private static boolean weights(double[] probabilities) {
    double sum = Arrays.stream(probabilities).sum();
    return Arrays.stream(probabilities).allMatch(p -> p >= 0) && sum > 0 && Double.isFinite(sum);
  }

  private static boolean within(int[] indices, int size) {
    return Arrays.stream(indices).allMatch(index -> index >= 0 && index < size);
  }

  private static boolean divides(int[] starts, int parts, int size) {
    return starts.length == parts + 1
        && starts[0] == 0
        && starts[parts] == size
        && IntStream.range(0, parts).allMatch(i -> starts[i] <= starts[i + 1]);
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new InputException(
          "the program is damaged: " + fault, "Restore the study from a copy, or import it again.");
    }
  }
}
