package org.hedgeway.network.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.io.AtomicFiles;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Problem;
import org.hedgeway.network.internal.family.NetworkCompiler;
import org.hedgeway.network.internal.program.NetworkData;

/** Writes a network as a .dow file and its scenario file. Elements are numbered in their order. */
final class DowWriter {
  private final Network network;
  private final NetworkData data;
  private final Path output;

  private DowWriter(Network network, Path output) {
    this.network = network;
    this.output = output;
    data = NetworkCompiler.compile(network);
  }

  /** Writes the scenario file only if there are scenarios. Returns the files written. */
  static List<Path> write(@Nullable Problem problem, Path output, Path scenarios) {
    if (!(problem instanceof Network network)) {
      throw new InputException(
          output, "a .dow file holds only a network", "Choose another format.");
    }
    DowWriter writer = new DowWriter(network, output);
    writer.checkArcs();
    writer.checkCommodities();
    SequencedMap<Path, AtomicFiles.Text> files = new LinkedHashMap<>();
    files.put(output, writer::writeNetwork);
    if (!network.getScenarios().isEmpty()) {
      files.put(scenarios, writer::writeScenarios);
    }
    AtomicFiles.write(files);
    return List.copyOf(files.keySet());
  }

  private void checkArcs() {
    NetworkData.Case first = data.scenarios().getFirst();
    for (NetworkData.Case scenario : data.scenarios()) {
      refuse(scenario.capacities() != first.capacities(), "capacities that vary by scenario");
      refuse(scenario.unitCosts() != first.unitCosts(), "unit costs that vary by scenario");
    }
    for (int a = 0; a < data.arcs().size(); a++) {
      NetworkData.Link arc = data.arcs().get(a);
      String owner = " (arc '" + arc.name() + "')";
      refuse(arc.state() != NetworkData.State.CANDIDATE, "existing or forbidden arcs" + owner);
      refuse(arc.twoWay(), "two-way arcs" + owner);
      refuse(Double.isInfinite(first.capacities()[a]), "unlimited capacities" + owner);
      refuse(
          arc.commodityCosts().length + arc.commodityCapacities().length > 0,
          "costs or capacities by commodity" + owner);
    }
  }

  private void checkCommodities() {
    refuse(data.nodes().isEmpty(), "a network with no nodes");
    for (NetworkData.Good good : data.commodities()) {
      String owner = " (commodity '" + good.name() + "')";
      refuse(good.hasBalances(), "balances" + owner);
      refuse(Double.isFinite(good.shortfallCost()), "shortfall costs" + owner);
    }
  }

  private void refuse(boolean present, String feature) {
    if (present) {
      throw new InputException(
          output,
          "a .dow file cannot hold " + feature,
          "Choose another format, or take that out of the network.");
    }
  }

  private void writeNetwork(Writer out) throws IOException {
    out.write(" " + DowFormat.TITLE + ":\n");
    line(out, data.nodes().size(), data.arcs().size(), data.commodities().size());
    NetworkData.Case first = data.scenarios().getFirst();
    for (int a = 0; a < data.arcs().size(); a++) {
      NetworkData.Link arc = data.arcs().get(a);
      line(
          out,
          arc.tail() + 1,
          arc.head() + 1,
          first.unitCosts()[a],
          first.capacities()[a],
          arc.fixedCost(),
          1,
          a + 1);
    }
    for (int k = 0; k < data.commodities().size(); k++) {
      NetworkData.Good good = data.commodities().get(k);
      line(
          out,
          good.origin() + 1,
          good.destination() + 1,
          network.getCommodities().get(k).getDemand());
    }
  }

  private void writeScenarios(Writer out) throws IOException {
    line(out, data.scenarios().size());
    double[] row = new double[1 + data.commodities().size()];
    for (NetworkData.Case scenario : data.scenarios()) {
      row[0] = scenario.probability();
      System.arraycopy(scenario.demands(), 0, row, 1, row.length - 1);
      line(out, row);
    }
  }

  private static void line(Writer out, double... values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      out.write(Fields.plain(values[i]));
      out.write(i + 1 < values.length ? ' ' : '\n');
    }
  }
}
