package org.hedgeway.network.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.io.TextInput;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.network.internal.family.NetworkBuilder;

/**
 * A file with a probability and the demands of all commodities on each line. Its first line is the
 * number of scenarios (the R set) or a heading that starts with # (the S set).
 */
final class DemandScenarios {
  private final TextInput text;
  private final int commodities;
  private final boolean counted;
  private final List<double[]> rows = new ArrayList<>();
  private long noisy;
  private long firstNoisyLine;

  private DemandScenarios(TextInput text, int commodities) {
    this.text = text;
    this.commodities = commodities;
    text.expectLine("demand scenarios");
    counted = !text.field(0).startsWith("#");
  }

  /** Adds the file's scenarios and demands to a network, and returns their probabilities. */
  static double[] read(
      Path file, NetworkBuilder network, List<Commodity> commodities, Consumer<String> warnings) {
    try (TextInput text = TextInput.open(file)) {
      DemandScenarios scenarios = new DemandScenarios(text, commodities.size());
      if (scenarios.counted) {
        scenarios.readCounted();
      } else {
        scenarios.readToEnd();
      }
      double[] probabilities = Fields.column(scenarios.rows, 0);
      Fields.checkProbabilities(file, text, probabilities, warnings);
      if (scenarios.noisy > 0) {
        warnings.accept(
            file
                + ", line "
                + scenarios.firstNoisyLine
                + ": a demand between -1 and 0 is taken for noise and read as 0 ("
                + scenarios.noisy
                + " in the file).");
      }
      for (double probability : probabilities) {
        network.scenario().setProbability(probability);
      }
      for (int k = 0; k < commodities.size(); k++) {
        commodities
            .get(k)
            .setDemandSeries(NetworkBuilder.series(Fields.column(scenarios.rows, k + 1)));
      }
      return probabilities;
    }
  }

  private void readCounted() {
    if (text.fields() != 1 || Fields.numbers(text.field(0)) == 0) {
      throw text.error(
          "a scenario file starts with the number of scenarios alone, but this line starts with "
              + text.quoted(0)
              + (text.fields() > 1 ? " and goes on" : ""),
          "Add that line, or check that --scenarios names the scenario file.");
    }
    int count = text.size(0, 1, Limit.SCENARIOS);
    while (rows.size() < count) {
      if (!text.nextLine()) {
        throw text.endedBefore("scenario " + (rows.size() + 1) + " of " + count);
      }
      readRow();
    }
    text.expectEnd("scenario " + count + " of " + count);
  }

  private void readToEnd() {
    text.expectLine("the first scenario");
    do {
      if (rows.size() == Limit.SCENARIOS.most()) {
        throw text.error("the file is over " + Limit.SCENARIOS.describe(), "Use fewer scenarios.");
      }
      readRow();
    } while (text.nextLine());
  }

  private void readRow() {
    if (text.fields() != commodities + 1) {
      throw text.error(
          "the scenario has " + text.fields() + " fields, not " + (commodities + 1),
          "Write a probability and then one demand for each of the network's "
              + commodities
              + " commodities"
              + (rows.isEmpty() ? ", or check that the file belongs to this network." : "."));
    }
    double[] row = new double[commodities + 1];
    row[0] = Quantity.PROBABILITY.read(text, 0);
    for (int field = 1; field < row.length; field++) {
      double demand = text.number(field, "the demand");
      if (counted && demand > -1 && demand < 0) {
        firstNoisyLine = noisy++ == 0 ? text.lineNumber() : firstNoisyLine;
      } else {
        row[field] = Quantity.DEMAND.allows(demand) ? demand : Quantity.DEMAND.read(text, field);
      }
    }
    rows.add(row);
  }
}
