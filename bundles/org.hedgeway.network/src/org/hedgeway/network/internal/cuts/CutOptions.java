package org.hedgeway.network.internal.cuts;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.structure.Separation.Scope;
import org.hedgeway.core.structure.Separation.Space;

/** The options of the inequalities. */
final class CutOptions {
  /** Whether a part runs. */
  enum Use {
    /** As the solver's preset says. */
    AUTO,
    ON,
    OFF;

    boolean given(boolean preset) {
      return this == AUTO ? preset : this == ON;
    }
  }

  private static final String PREFIX = "network.cuts.";

  /** By the ordinal of the family. */
  private static final List<Option<Use>> FAMILIES =
      Stream.of(Family.values())
          .map(family -> use(family.id(), "separate " + family.words()))
          .toList();

  static final Option<Double> VIOLATION =
      Option.number(
          PREFIX + "violation",
          1e-6,
          1e-7,
          1,
          "The least violation of a cut, as a share of its largest coefficient.");

  private CutOptions() {}

  private static Option<Use> use(String name, String deed) {
    return Option.choice(
        PREFIX + name, Use.AUTO, "Whether to " + deed + ". With auto, the solver decides.");
  }

  static List<Option<?>> all() {
    List<Option<?>> all = new ArrayList<>(FAMILIES);
    all.add(VIOLATION);
    return all;
  }

  /** The families that fit the space, and that the user wants, or else the solver. */
  static Set<Family> families(Settings settings, Scope scope) {
    Set<Family> families = EnumSet.noneOf(Family.class);
    for (Family family : Family.values()) {
      boolean fits = scope.space() != (family.holdsFlows() ? Space.FIRST_STAGE : Space.RECOURSE);
      Use use = settings.get(FAMILIES.get(family.ordinal()));
      if (fits && use.given(scope.families().contains(family.id()))) {
        families.add(family);
      }
    }
    return families;
  }
}
