package org.hedgeway.network.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.io.TextInput;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.network.internal.family.NetworkBuilder;

/** Reads the network of an S-set file: sections that each start with "KEY :", then "EOF". */
final class SndReader {
  private static final List<String> REQUIRED =
      List.of("NODES", "COMMODITIES", "CAPACITY", "OUTSOURCING", "COST", "ORIGIN", "DESTINATION");

  private final TextInput text;
  private final Set<String> seen = new HashSet<>();
  private int nodes;
  private int commodities;
  private double capacity;
  private double outsourcing;
  private List<double[]> costs = List.of();
  private double[] origins = {};
  private double[] destinations = {};

  private SndReader(TextInput text) {
    this.text = text;
  }

  /** Adds an arc for every ordered pair of nodes, and returns the commodities, with no demands. */
  static List<Commodity> read(Path file, NetworkBuilder network, double fixedCost) {
    try (TextInput text = TextInput.open(file)) {
      SndReader reader = new SndReader(text);
      text.expectLine("a network");
      while (!text.field(0).equalsIgnoreCase("EOF")) {
        reader.readSection();
        text.expectLine("the line EOF");
      }
      REQUIRED.forEach(reader::require);
      text.expectEnd("the line EOF");
      return reader.addTo(network, fixedCost);
    }
  }

  private List<Commodity> addTo(NetworkBuilder network, double fixedCost) {
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        network.arc(i + 1, j + 1, costs.get(i)[j], capacity, fixedCost);
      }
    }
    List<Commodity> added = new ArrayList<>();
    for (int k = 0; k < commodities; k++) {
      added.add(network.commodity((int) origins[k], (int) destinations[k], 0));
      added.getLast().setShortfallCost(outsourcing);
    }
    return added;
  }

  private void readSection() {
    text.splitAt(":");
    if (text.fields() < 2 || !text.field(1).equals(":")) {
      throw text.error(
          "the line starts with " + text.quoted(0) + " where a section should start",
          "Write 'KEY : value' or EOF here, or correct NODES if a matrix has more rows.");
    }
    String key = text.field(0).toUpperCase(Locale.ROOT);
    if (!seen.add(key)) {
      throw text.error(text.quoted(0) + " is given twice", "Keep one of them.");
    }
    switch (key) {
      case "NODES" -> readNodes();
      case "COMMODITIES" -> commodities = text.size(value(key), 1, Limit.COMMODITIES);
      case "CAPACITY" -> capacity = Quantity.CAPACITY.read(text, value(key));
      case "OUTSOURCING" -> outsourcing = Quantity.SHORTFALL_COST.read(text, value(key));
      case "COST" -> costs = matrix(key, field -> Quantity.UNIT_COST.read(text, field));
      case "DISTANCE" -> matrix(key, field -> text.number(field, "the distance"));
      case "ORIGIN" -> origins = nodeVector(key, "the origin");
      case "DESTINATION" -> destinations = nodeVector(key, "the destination");
      case "AVAILABLE", "DELIVERED" -> vector(key, field -> text.number(field, "the period"));
      default -> {} // Single values that the static model does not use.
    }
  }

  private void readNodes() {
    nodes = text.size(value("NODES"), 1, Limit.NODES);
    if ((long) nodes * nodes > Limit.ARCS.most()) {
      throw text.error(
          "joining all of " + nodes + " nodes goes over " + Limit.ARCS.describe(),
          "Correct the number, or use a smaller network.");
    }
  }

  /** The field that holds the key's single value. */
  private int value(String key) {
    text.expectFields(3, "the line of " + key, key + " : number");
    return 2;
  }

  private List<double[]> matrix(String key, IntToDoubleFunction entry) {
    require("NODES");
    text.expectFields(2, "the line of " + key, "'" + key + " :' with the rows on the lines below");
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < nodes) {
      rows.add(row("row " + (rows.size() + 1) + " of " + key, nodes, "node", entry));
    }
    return rows;
  }

  private double[] nodeVector(String key, String what) {
    require("NODES");
    return vector(key, field -> Fields.node(text, field, what, nodes));
  }

  private double[] vector(String key, IntToDoubleFunction entry) {
    require("COMMODITIES");
    text.expectFields(2, "the line of " + key, "'" + key + " :' with the values on the line below");
    return row("the row of " + key, commodities, "commodity", entry);
  }

  private double[] row(String what, int count, String each, IntToDoubleFunction entry) {
    text.expectLine(what);
    text.expectFields(count, what, "one number for each " + each);
    return IntStream.range(0, count).mapToDouble(entry).toArray();
  }

  private void require(String key) {
    if (!seen.contains(key)) {
      throw text.error(key + " is missing", "Add '" + key + " :' and its data above this line.");
    }
  }
}
