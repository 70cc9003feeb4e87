package org.hedgeway.network.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.io.TextInput;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkFactory;
import org.hedgeway.model.study.Series;
import org.hedgeway.network.internal.family.Balances;
import org.hedgeway.network.internal.family.NetworkBuilder;

/** Reads a netdes file. A matrix is one line, with ';' between rows and ',' between entries. */
final class NetdesReader {
  /** The line that ends the free text. */
  static final String START = "+";

  private final TextInput text;
  private final int nodes;

  /** The place of each arc in a matrix, counted row by row. */
  private final int[] cells;

  private final double[] fixedCosts;
  private final double[] probabilities;
  private final List<double[]> unitCosts = new ArrayList<>();
  private final List<double[]> capacities = new ArrayList<>();
  private final List<double[]> balances = new ArrayList<>();

  private NetdesReader(TextInput text) {
    this.text = text;
    do {
      text.expectLine("the line '" + START + "' that starts the data");
    } while (text.fields() > 1 || !text.field(0).equals(START));
    nodes = text.size(single("the number of nodes"), 1, Limit.NODES);
    text.number(single("the density"), "the density");
    text.number(single("the cost ratio"), "the cost ratio");
    table("the adjacency matrix", nodes, nodes);
    cells = IntStream.range(0, nodes * nodes).filter(this::isArc).toArray();
    if (cells.length > Limit.ARCS.most()) {
      throw text.error("the network is over " + Limit.ARCS.describe(), "Use a smaller one.");
    }
    fixedCosts = byArc("the matrix of fixed costs", Quantity.FIXED_COST);
    int scenarios = text.size(single("the number of scenarios"), 1, Limit.SCENARIOS);
    probabilities = vector("the list of probabilities", scenarios, Quantity.PROBABILITY);
  }

  static Network read(Path file, Consumer<String> warnings) {
    try (TextInput text = TextInput.open(file)) {
      NetdesReader reader = new NetdesReader(text);
      Fields.checkProbabilities(file, text, reader.probabilities, warnings);
      reader.rule("the line --Scenarios--");
      int count = reader.probabilities.length;
      for (int s = 1; s <= count; s++) {
        reader.readScenario(" of scenario " + s + " of " + count);
      }
      text.expectEnd("scenario " + count + " of " + count);
      return reader.build(Fields.stem(file, ".dat"));
    }
  }

  private void readScenario(String which) {
    unitCosts.add(byArc("the matrix of unit costs" + which, Quantity.UNIT_COST));
    capacities.add(byArc("the matrix of capacities" + which, Quantity.CAPACITY));
    balances.add(vector("the list of balances" + which, nodes, Quantity.BALANCE));
    double excess = Balances.settle(balances.getLast().clone());
    if (excess != 0) {
      throw text.error(
          "the balances sum to " + Fields.plain((float) excess) + ", not 0",
          "Make the supplies equal the demands.");
    }
    rule("the closing dashes" + which);
  }

  private Network build(String name) {
    NetworkBuilder network = new NetworkBuilder(name);
    network.nodes(nodes);
    for (double probability : probabilities) {
      network.scenario().setProbability(probability);
    }
    for (int a = 0; a < cells.length; a++) {
      Arc arc = network.arc(cells[a] / nodes + 1, cells[a] % nodes + 1, 0, 0, fixedCosts[a]);
      enter(Fields.column(unitCosts, a), arc::setUnitCost, arc::setUnitCostSeries);
      enter(Fields.column(capacities, a), arc::setCapacity, arc::setCapacitySeries);
    }
    Commodity commodity = network.commodity();
    for (int i = 0; i < nodes; i++) {
      double[] amounts = Fields.column(balances, i);
      // A commodity that never moves still needs one balance.
      boolean lastChance = i == nodes - 1 && commodity.getBalances().isEmpty();
      if (lastChance || Arrays.stream(amounts).anyMatch(amount -> amount != 0)) {
        Balance balance = NetworkFactory.eINSTANCE.createBalance();
        balance.setNode(network.node(i + 1));
        enter(amounts, balance::setAmount, balance::setAmountSeries);
        commodity.getBalances().add(balance);
      }
    }
    return network.build();
  }

  /** The base value is the mean. There is a series only if the values differ. */
  private void enter(double[] values, DoubleConsumer base, Consumer<Series> series) {
    base.accept(Fields.mean(values, probabilities));
    if (Arrays.stream(values).anyMatch(value -> value != values[0])) {
      series.accept(NetworkBuilder.series(values));
    }
  }

  /** Moves to a line with one value, and returns its field. */
  private int single(String what) {
    text.expectLine(what);
    text.expectFields(1, "the line of " + what, "one number");
    return 0;
  }

  private void rule(String what) {
    text.expectLine(what);
    if (!text.field(0).startsWith("--")) {
      throw text.error(
          "the line starts with " + text.quoted(0) + " in place of " + what,
          "Add that line, which starts with '--', or remove what is too much before it.");
    }
  }

  private boolean isArc(int cell) {
    double entry = text.number(2 * cell, "an entry of the adjacency matrix");
    if (entry != 0 && entry != 1) {
      throw text.error(
          "the adjacency matrix holds " + text.quoted(2 * cell),
          "Write 1 for an arc and 0 for none.");
    }
    return entry == 1;
  }

  private double[] byArc(String what, Quantity quantity) {
    table(what, nodes, nodes);
    double[] values = new double[cells.length];
    int a = 0;
    for (int cell = 0; cell < nodes * nodes; cell++) {
      if (a < cells.length && cells[a] == cell) {
        values[a++] = quantity.read(text, 2 * cell);
      } else {
        text.number(2 * cell, "an entry with no arc");
      }
    }
    return values;
  }

  private double[] vector(String what, int count, Quantity quantity) {
    table(what, 1, count);
    return IntStream.range(0, count).mapToDouble(i -> quantity.read(text, 2 * i)).toArray();
  }

  /** Moves to a line of this shape, whose even fields are then the entries. */
  private void table(String what, int rows, int columns) {
    text.expectLine(what);
    text.splitAt(",;");
    boolean fits = text.fields() == 2L * rows * columns - 1;
    for (int entry = 1; fits && entry < rows * columns; entry++) {
      fits = text.field(2 * entry - 1).equals(entry % columns == 0 ? ";" : ",");
    }
    if (!fits) {
      throw text.error(
          what + " does not have " + (rows > 1 ? rows + " rows of " : "") + columns + " entries",
          "Write it on one line with ',' between entries"
              + (rows > 1 ? " and ';' between rows" : "")
              + ", or correct the size above.");
    }
  }
}
