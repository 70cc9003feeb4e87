package org.hedgeway.smps.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hedgeway.smps.internal.program.Effect;
import org.hedgeway.smps.internal.program.Law;
import org.hedgeway.smps.internal.program.Program;

/** Reads a stoch file into a program, which it changes only once the whole file is accepted. */
final class StochReader {
  private static final Set<String> SECTIONS = Set.of("INDEP", "BLOCKS", "SCENARIOS");

  private final Cards cards;
  private final Changes changes;
  private final FactorReader factors;
  private final ScenarioReader scenarios;
  private String firstSection = "";
  private Law law = Law.DISCRETE;
  private Effect effect = Effect.REPLACE;

  private StochReader(Cards cards, Changes changes) {
    this.cards = cards;
    this.changes = changes;
    factors = new FactorReader(cards, changes);
    scenarios = new ScenarioReader(cards, changes);
  }

  static void read(
      Path file, CoreFile core, Program program, List<String> periods, Consumer<String> warnings) {
    Cards.read(
        file,
        SECTIONS,
        warnings,
        cards -> new StochReader(cards, new Changes(cards, core, program, periods)).read());
  }

  private Program read() {
    while (cards.next()) {
      if (cards.isHeader()) {
        header();
        continue;
      }
      switch (cards.section()) {
        case "INDEP" -> factors.independent(law, effect);
        case "BLOCKS" -> factors.block(effect);
        default -> scenarios.line(effect);
      }
    }
    factors.finish();
    scenarios.finish();
    changes.finish();
    return changes.core().program();
  }

  private void header() {
    String section = cards.section();
    if (!SECTIONS.contains(section)) {
      return;
    }
    firstSection = firstSection.isEmpty() ? section : firstSection;
    if (firstSection.equals("SCENARIOS") != section.equals("SCENARIOS")) {
      throw cards.error(
          section + " in one file with " + firstSection + " is not supported",
          "Give either SCENARIOS, or INDEP and BLOCKS.");
    }
    law = Law.DISCRETE;
    effect = Effect.REPLACE;
    for (int field = 1; field < cards.size(); field++) {
      switch (cards.word(field)) {
        case "REPLACE" -> effect = Effect.REPLACE;
        case "ADD" -> effect = Effect.ADD;
        case "MULTIPLY" -> effect = Effect.MULTIPLY;
        default -> law = law(field);
      }
    }
    factors.startSection();
  }

  private Law law(int field) {
    boolean independent = cards.section().equals("INDEP");
    Law named =
        switch (cards.word(field)) {
          case "DISCRETE" -> Law.DISCRETE;
          case "UNIFORM" -> Law.UNIFORM;
          case "NORMAL" -> Law.NORMAL;
          case "LOGNORM", "LOGNORMAL" -> Law.LOGNORMAL;
          case "GAMMA" -> Law.GAMMA;
          case "BETA" -> Law.BETA;
          default -> null;
        };
    if (named == null || named != Law.DISCRETE && !independent) {
      throw cards.error(
          "the distribution " + cards.quoted(field) + " is not supported in " + cards.section(),
          "Use "
              + (independent ? "DISCRETE, UNIFORM, NORMAL, LOGNORM, GAMMA or BETA" : "DISCRETE")
              + ", with REPLACE, ADD or MULTIPLY.");
    }
    return named;
  }
}
