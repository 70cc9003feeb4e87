package org.hedgeway.smps.internal.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hedgeway.core.InputException;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.smps.internal.family.Factors;
import org.hedgeway.smps.internal.family.Place;
import org.hedgeway.smps.internal.family.ProgramRules;
import org.hedgeway.smps.internal.program.Effect;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.smps.internal.read.CoreFile.Column;
import org.hedgeway.smps.internal.read.CoreFile.Row;

/** Reads which numbers of the core the lines of a stoch file change, and numbers those places. */
final class Changes {
  /** A value for a place, as written. */
  record Change(Place place, double value) {}

  private static final Pattern RIGHT_SIDE = Pattern.compile("(?i)(rhs|right)[a-z]?\\d*");
  private static final Set<String> BOUNDS = Set.of("UP", "LO", "FX", "UI", "LI");
  private static final Set<String> OTHER_BOUNDS = Set.of("FR", "MI", "PL", "BV", "SC", "SI");

  /** How far a sum of probabilities may be from 1 with no warning. */
  private static final double ROUNDING = 1e-3 + 1e-9;

  private final Cards cards;
  private final CoreFile file;
  private final Core core;
  private final List<String> periods;
  private final List<Place> places = new ArrayList<>();
  private final Map<Place, Integer> numbers = new HashMap<>();
  private boolean warned;

  Changes(Cards cards, CoreFile file, Program program, List<String> periods) {
    this.cards = cards;
    this.file = file;
    this.periods = periods;
    core = new Core(program);
  }

  Core core() {
    return core;
  }

  /** The stage of the period that a field names. */
  int period(int field) {
    return TimeReader.stage(periods, cards, field);
  }

  /** The number of a place among the random ones. */
  int number(Place place) {
    return numbers.computeIfAbsent(
        place,
        _ -> {
          places.add(place);
          return places.size() - 1;
        });
  }

  /** Stores the random places in the program. */
  void finish() {
    core.program().setPlaceRows(places.stream().mapToInt(Place::row).toArray());
    core.program().setPlaceColumns(places.stream().mapToInt(Place::column).toArray());
  }

  /** Whether the line opens a block or a scenario with this code, and is no entry of a column. */
  boolean opens(String code) {
    return cards.word(0).equals(code)
        && !(file.columns.containsKey(cards.get(0))
            && cards.size() > 2
            && file.rows.containsKey(cards.get(1))
            && cards.isNumber(2));
  }

  /** The field of the line's first value: a bound has a type, and perhaps a set, before it. */
  int valueField() {
    if (!isBound() || cards.size() < 4) {
      return 2;
    }
    boolean noSet =
        cards.isNumber(2)
            && (file.columns.containsKey(cards.get(1)) || !file.columns.containsKey(cards.get(2)));
    return noSet ? 2 : 3;
  }

  /** The changes on a line of a block or a scenario. */
  List<Change> line(Effect effect) {
    int first = valueField();
    if (cards.size() != first + 1 && (isBound() || cards.size() != 5)) {
      requireKnownStart();
      throw cards.misshapen("column row value [row value], or: type set column value");
    }
    List<Change> changes = new ArrayList<>();
    for (int field = first; field < cards.size(); field += 2) {
      for (Place place : places(field)) {
        changes.add(new Change(place, value(field, place, effect)));
      }
    }
    return changes;
  }

  /** The places of the value in a field: two for a fixed bound, and none in an unused N row. */
  List<Place> places(int field) {
    if (isBound()) {
      return boundPlaces(file.column(cards, field - 1));
    }
    requireKnownStart();
    Row row = file.row(cards, field - 1);
    Column column = file.columns.get(cards.get(0));
    int index = column != null ? column.position : isRange() ? Place.RANGE : Place.RIGHT_SIDE;
    if (row.sense == 'N') {
      return row == file.objective && index != Place.RANGE
          ? List.of(new Place(Place.OBJECTIVE, index))
          : List.of();
    }
    if (column != null && column.stage > row.stage) {
      throw cards.error(
          Assembly.anticipation(row, column, periods),
          "Move the row to that period, or correct the time file.");
    }
    if (index == Place.RANGE && Double.isInfinite(row.rightSide)) {
      throw cards.error(
          "the row '" + row.name + "' has an infinite right-hand side, and so no range",
          "Give it a finite one.");
    }
    return List.of(new Place(row.position, index));
  }

  /** The value in a field, which must leave a number that the place may hold. */
  double value(int field, Place place, Effect effect) {
    double value = cards.bound(field, "the value");
    requireBase(place, effect);
    double result = Factors.apply(effect, core.value(place), value);
    if (Double.isNaN(result) || !ProgramRules.allows(core.program(), place, result)) {
      throw cards.error(
          "the " + core.describe(place) + " cannot be " + result, "Keep its size within 1e15.");
    }
    return value;
  }

  /** Checks that the core has a number for the effect to act on. */
  void requireBase(Place place, Effect effect) {
    if (effect != Effect.REPLACE && !Double.isFinite(core.value(place))) {
      throw cards.error(
          "the core has no finite "
              + core.describe(place)
              + " to "
              + effect
              + (effect == Effect.ADD ? " to" : ""),
          "Give it one, or use REPLACE.");
    }
  }

  /** Refuses probabilities that sum to 0, and warns of the first sum that is not near 1. */
  void checkSum(double sum, String owner, int line) {
    if (sum == 0) {
      throw new InputException(
          cards.file(),
          line,
          "the probabilities of " + owner + " are all 0",
          "Give probabilities that sum to 1.");
    }
    if (Math.abs(sum - 1) > ROUNDING && !warned) {
      warned = true;
      String total = new BigDecimal(sum, new MathContext(8)).stripTrailingZeros().toPlainString();
      cards.warn(
          line,
          "the probabilities of "
              + owner
              + " sum to "
              + total
              + ", not 1. They are used as written.");
    }
  }

  private List<Place> boundPlaces(Column column) {
    if (column.semiContinuous) {
      throw cards.error(
          "a random bound of the semi-continuous column '" + column.name + "' is not supported",
          "Write the bound as a row.");
    }
    Place lower = new Place(Place.LOWER, column.position);
    Place upper = new Place(Place.UPPER, column.position);
    return switch (cards.word(0)) {
      case "LO", "LI" -> List.of(lower);
      case "UP", "UI" -> List.of(upper);
      default -> List.of(lower, upper);
    };
  }

  private boolean isBound() {
    return cards.get(0).length() == 2
        && BOUNDS.contains(cards.word(0))
        && !(file.columns.containsKey(cards.get(0))
            && cards.size() > 1
            && file.rows.containsKey(cards.get(1)));
  }

  private boolean isRange() {
    return cards.get(0).equalsIgnoreCase(file.sets.getOrDefault("RANGES", "RANGES"))
        && !cards.get(0).equalsIgnoreCase(file.sets.get("RHS"));
  }

  private void requireKnownStart() {
    String name = cards.get(0);
    boolean rightSide = name.equalsIgnoreCase(file.sets.get("RHS"));
    if (file.columns.containsKey(name)) {
      if (name.equals(file.sets.get("RHS"))) {
        throw cards.error(
            cards.quoted(0) + " names both a column and the right-hand side",
            "Rename one of them in the core.");
      }
    } else if (rightSide && name.equalsIgnoreCase(file.sets.get("RANGES"))) {
      throw cards.error(
          cards.quoted(0) + " names both the ranges and the right-hand side",
          "Rename one of them in the core.");
    } else if (!rightSide && !isBound() && !isRange() && !RIGHT_SIDE.matcher(name).matches()) {
      if (OTHER_BOUNDS.contains(name)) {
        throw cards.error(
            "a line of the type " + name + " is not supported in " + cards.section(),
            "Write a random bound as UP, LO or FX, with 1e30 for infinity.");
      }
      file.column(cards, 0);
    }
  }
}
