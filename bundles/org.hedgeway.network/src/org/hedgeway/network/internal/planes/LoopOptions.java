package org.hedgeway.network.internal.planes;

import java.util.List;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.network.internal.cuts.Family;

/** The options of the cutting-plane loop, which three solvers share. */
final class LoopOptions {
  static final Option<Variant> VARIANT =
      Option.choice(
          "cutting-planes.variant",
          Variant.ACP_GNCI,
          "Cutsets around single nodes (scp) or also around sets (acp), with either kind of network cutset inequality; or a plain LP with no strong inequality or with all.");
  static final Option<Double> LEAST_GAIN =
      Option.number(
          "cutting-planes.least-gain",
          0.1,
          0,
          1e12,
          "A phase is repeated while it raises the bound by more than this cost.");
  static final Option<Integer> PASSES =
      Option.integer("cutting-planes.passes", 5, 1, 1000, "The most passes over sets of nodes.");
  static final Option<Integer> LARGEST_SET =
      Option.integer(
          "cutting-planes.largest-set",
          0,
          0,
          1_000_000,
          "The most nodes in a set. 0 takes a third of all nodes.");
  static final Option<Integer> PERTURBATIONS =
      Option.integer(
          "cutting-planes.perturbations",
          20,
          0,
          1000,
          "How often each partition into sets is changed by moving nodes.");
  static final Option<Integer> MOST_CUTS =
      Option.integer(
          "cutting-planes.most-cuts",
          20_000,
          0,
          1_000_000,
          "With more cuts than this, slack ones are dropped.");

  /** All but the variant. */
  static final List<Option<?>> LOOP =
      List.of(LEAST_GAIN, PASSES, LARGEST_SET, PERTURBATIONS, MOST_CUTS);

  private static final String SEPARATOR = "network.cuts.";

  private LoopOptions() {}

  /** Whether the user has left the strong inequalities on. */
  static boolean allowsStrongInequalities(Settings settings) {
    return !"off".equalsIgnoreCase(settings.values().get(SEPARATOR + Family.STRONG.id()));
  }

  /** Rejects the options of the parts that the variant does not have. */
  static void validateVariant(Settings settings) {
    Variant variant = settings.get(VARIANT);
    if (!variant.cuts()) {
      rejectLoop(settings, VARIANT);
    } else if (!variant.isAdvanced()) {
      rejectSets(settings, VARIANT);
    }
  }

  /** Rejects whatever asks for cuts, since an option has turned them all off. */
  static void rejectLoop(Settings settings, Option<?> cause) {
    reject(settings, cause, "adds no cuts", LOOP);
    rejectSwitchedOn(settings, cause, "adds no cuts", "");
  }

  /** Rejects whatever asks for sets of nodes, since an option has turned them off. */
  static void rejectSets(Settings settings, Option<?> cause) {
    String lack = "tries single nodes only";
    reject(settings, cause, lack, List.of(PASSES, LARGEST_SET, PERTURBATIONS));
    rejectSwitchedOn(settings, cause, lack, "multi-sets");
    rejectSwitchedOn(settings, cause, lack, "add-drop");
  }

  /** Rejects any of the options that is not at its default. */
  static void reject(Settings settings, Option<?> cause, String lack, List<Option<?>> idle) {
    for (Option<?> option : idle) {
      Object value = settings.get(option);
      if (value != null && !value.equals(option.defaultValue())) {
        throw conflict(settings, cause, lack, option.key());
      }
    }
  }

  private static void rejectSwitchedOn(
      Settings settings, Option<?> cause, String lack, String name) {
    settings
        .values()
        .forEach((key, value) -> {
          if (key.startsWith(SEPARATOR + name) && value.equalsIgnoreCase("on")) {
            throw conflict(settings, cause, lack, key);
          }
        });
  }

  private static InputException conflict(
      Settings settings, Option<?> cause, String lack, String key) {
    return new InputException(
        "%s=%s %s, which contradicts %s=%s"
            .formatted(
                cause.key(),
                settings.values().get(cause.key()),
                lack,
                key,
                settings.values().get(key)),
        "Leave one of them out.");
  }
}
