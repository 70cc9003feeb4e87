package org.hedgeway.network.internal.format;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Study;
import org.hedgeway.network.internal.family.NetworkCompiler;
import org.hedgeway.network.internal.program.NetworkData;
import org.junit.jupiter.api.Assertions;

/** Reads files as a front end does, through the extension registry, and keeps the warnings. */
final class Reading {
  static final Path ROOT = Path.of(System.getProperty("hedgeway.root"));
  static final Studies STUDIES = Studies.installed(Assertions::fail);

  final List<String> warnings = new ArrayList<>();

  /** A folder of published instances. The test is skipped if it is absent. */
  static Path instances(String family) {
    Path folder = ROOT.resolve("../shared/instances").resolve(family);
    assumeTrue(Files.isDirectory(folder), "The benchmark instances are not in " + folder);
    return folder;
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  Study study(Path input, Path scenarios) {
    return STUDIES.read(input, scenarios, null, Settings.DEFAULTS, warnings::add);
  }

  NetworkData data(Path input, Path scenarios) {
    return NetworkCompiler.compile((Network) study(input, scenarios).getProblem());
  }

  /** Every name and number of a network, as text that can be compared. */
  static String dump(NetworkData data) {
    List<Object> parts = new ArrayList<>(data.nodes());
    for (NetworkData.Link a : data.arcs()) {
      parts.add(List.of(a.name(), a.tail(), a.head(), a.fixedCost(), a.state(), a.twoWay()));
    }
    parts.addAll(data.commodities());
    for (NetworkData.Case s : data.scenarios()) {
      parts.add(
          new Object[] {
            s.name(), s.probability(), s.demands(), s.balances(), s.capacities(), s.unitCosts()
          });
    }
    return Arrays.deepToString(parts.toArray());
  }
}
