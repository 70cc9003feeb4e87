package org.hedgeway.routing.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.core.internal.structure.Wording;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;

/** A binary column for each edge, and two edges at each place. The rest is structure. */
public final class RoutingProgram {
  private RoutingProgram() {}

  public static StochasticProgram of(RoutingData data) {
    TourCuts cuts = TourCuts.of(data);
    Edges edges = cuts.edges();
    // The only edge of a single customer is driven both ways.
    int drives = data.size() == 2 ? 2 : 1;
    List<String> quoted = data.places().stream().map(RoutingProgram::quoted).toList();
    LinearModel.Builder model = new LinearModel.Builder();
    List<Label> labels = new ArrayList<>();
    for (int e = 0; e < edges.count(); e++) {
      int from = edges.low(e);
      int to = edges.high(e);
      model.column(drives * data.distances()[from][to], 0, 1, true);
      labels.add(
          Label.of(
              quoted.get(from) + "-" + quoted.get(to),
              "legs",
              "from",
              data.places().get(from),
              "to",
              data.places().get(to)));
    }
    for (int i = 0; i < data.size(); i++) {
      for (int j = 0; j < data.size(); j++) {
        if (i != j) {
          model.add(Edges.of(i, j), drives);
        }
      }
      model.endRow(2, 2);
    }
    ScenarioTree none =
        new ScenarioTree(
            List.of(),
            node -> {
              throw new IndexOutOfBoundsException(node);
            },
            column -> {
              throw new IndexOutOfBoundsException(column);
            });
    return new StochasticProgram(data.name(), model.build(), labels, none)
        .with(new TourCheck(data))
        .with(new Wording("Drive", "Length of the tour", "Cost of reloading", "Cost"))
        .with(cuts);
  }

  /** A name with a hyphen is put in quotes, so that no two legs get one name. */
  private static String quoted(String name) {
    return name.contains("-") || name.contains("'") ? "'" + name.replace("'", "''") + "'" : name;
  }
}
