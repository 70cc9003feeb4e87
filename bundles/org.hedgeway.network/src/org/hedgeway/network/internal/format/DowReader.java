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

/** Reads the network of a .dow file. */
final class DowReader {
  private static final String ARC = "from to unit_cost capacity fixed_cost";
  private static final int ARC_FIELDS = 5;
  private static final int COMMODITY_FIELDS = 3;

  /** So many nodes are made on the header's word alone. */
  private static final int SPARE_NODES = 10_000;

  private final TextInput text;
  private final NetworkBuilder network;
  private final int nodes;
  private final int arcs;
  private final int commodities;
  private int arcFields;

  private DowReader(TextInput text, NetworkBuilder network) {
    this.text = text;
    this.network = network;
    text.expectLine("a network");
    if (DowFormat.isTitle(text.field(0))) {
      text.expectLine("the numbers of nodes, arcs and commodities");
    }
    text.expectFields(3, "the line of sizes", "nodes arcs commodities");
    nodes = text.size(0, 1, Limit.NODES);
    arcs = text.size(1, 0, Limit.ARCS);
    commodities = text.size(2, 0, Limit.COMMODITIES);
  }

  /** Adds the file's nodes, arcs and commodities to a network, and returns the commodities. */
  static List<Commodity> read(Path file, NetworkBuilder network, Consumer<String> warnings) {
    try (TextInput text = TextInput.open(file)) {
      DowReader reader = new DowReader(text, network);
      for (int a = 1; a <= reader.arcs; a++) {
        reader.readArc("arc " + a + " of " + reader.arcs);
      }
      List<Commodity> commodities = new ArrayList<>();
      for (int k = 1; k <= reader.commodities; k++) {
        commodities.add(reader.readCommodity("commodity " + k + " of " + reader.commodities));
      }
      text.expectEnd("the " + reader.arcs + " arcs and " + reader.commodities + " commodities");
      if (reader.nodes <= SPARE_NODES + 2 * (reader.arcs + reader.commodities)) {
        network.nodes(reader.nodes);
      } else {
        warnings.accept(
            file
                + ": of the "
                + reader.nodes
                + " nodes, those with no arc or commodity are left out.");
      }
      return commodities;
    }
  }

  private void readArc(String what) {
    text.expectLine(what);
    checkArcFields(what);
    network.arc(
        Fields.node(text, 0, "the arc's start", nodes),
        Fields.node(text, 1, "the arc's end", nodes),
        Quantity.UNIT_COST.read(text, 2),
        Quantity.CAPACITY.read(text, 3),
        Quantity.FIXED_COST.read(text, 4));
    for (int field = ARC_FIELDS; field < arcFields; field++) {
      text.number(field, "the field after the fixed cost");
    }
  }

  /**
   * The two unused fields are optional, but on all lines alike: a lost field must not shift the
   * rest.
   */
  private void checkArcFields(String what) {
    int fields = text.fields();
    if (fields == COMMODITY_FIELDS) {
      throw text.error(
          what + " has 3 fields, like a commodity",
          "Correct the number of arcs at the top of the file, or write the arc as: " + ARC + ".");
    }
    arcFields = arcFields == 0 ? Math.clamp(fields, ARC_FIELDS, ARC_FIELDS + 2) : arcFields;
    if (fields != arcFields) {
      throw text.error(
          what + " has " + fields + " fields, not " + arcFields,
          "Write every arc as '" + ARC + "', or every arc as that followed by '1 id'.");
    }
    if (fields == ARC_FIELDS + 1
        && (text.number(ARC_FIELDS, "the sixth field") != 1 || arcs == 1)) {
      throw text.error(
          what + " has 6 fields, so one is missing or one too many",
          "Write every arc as '" + ARC + "', or every arc as that followed by '1 id'.");
    }
  }

  private Commodity readCommodity(String what) {
    text.expectLine(what);
    if (text.fields() == arcFields) {
      throw text.error(
          what + " has " + arcFields + " fields, like an arc",
          "Correct the number of arcs at the top of the file, or write the commodity as: origin destination demand.");
    }
    text.expectFields(COMMODITY_FIELDS, what, "origin destination demand");
    return network.commodity(
        Fields.node(text, 0, "the origin", nodes),
        Fields.node(text, 1, "the destination", nodes),
        Quantity.DEMAND.read(text, 2));
  }
}
