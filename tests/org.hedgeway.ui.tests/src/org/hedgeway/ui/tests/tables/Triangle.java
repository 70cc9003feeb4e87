package org.hedgeway.ui.tests.tables;

import java.util.List;
import java.util.stream.Collectors;
import org.hedgeway.model.Studies;
import org.hedgeway.model.edit.Edit;
import org.hedgeway.model.edit.NetworkParts;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkFactory;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.ui.tables.internal.sheet.Arrangement;
import org.hedgeway.ui.tables.internal.sheet.Paste;
import org.hedgeway.ui.tables.internal.sheet.Reading;
import org.hedgeway.ui.tables.internal.sheet.Sheet;
import org.hedgeway.ui.tables.internal.sheet.TabText;
import org.hedgeway.ui.tables.internal.sheet.Workbook;

/** Three towns, three arcs, two commodities and two scenarios; and ways to look at any problem. */
final class Triangle {
  private Triangle() {}

  static Network network() {
    Network network = NetworkFactory.eINSTANCE.createNetwork();
    network.setName("Triangle");
    for (String name : List.of("Avon", "Brook", "Crest")) {
      Node node = NetworkParts.node(network);
      node.setName(name);
      network.getNodes().add(node);
    }
    List<Node> nodes = network.getNodes();
    for (int[] arc : new int[][] {{0, 1, 30}, {1, 2, 5}, {0, 2, 100}}) {
      network.getArcs().add(NetworkParts.arc(network, nodes.get(arc[0]), nodes.get(arc[1])));
      network.getArcs().getLast().setCapacity(arc[2]);
    }
    network.getCommodities().add(NetworkParts.commodity(network, nodes.get(0), nodes.get(2)));
    network.getCommodities().add(NetworkParts.commodity(network, nodes.get(0), nodes.get(1)));
    new Edit("", changes -> Scenarios.add(changes, network, 2)).execute();
    Series series = StudyFactory.eINSTANCE.createSeries();
    series.setValues(new double[] {4, 16});
    network.getCommodities().getFirst().setDemandSeries(series);
    Studies.of(network);
    return network;
  }

  /** Each row's exact texts, with bars between them. */
  static List<String> lines(Sheet sheet) {
    Arrangement table = new Arrangement(sheet);
    return table.rows().stream()
        .map(row -> table.columns().stream().map(c -> c.text(row)).collect(Collectors.joining("|")))
        .toList();
  }

  static List<List<String>> lines(Workbook book) {
    return book.pages().stream().flatMap(List::stream).map(Triangle::lines).toList();
  }

  static Sheet sheet(Workbook book, String title) {
    return book.pages().stream()
        .flatMap(List::stream)
        .filter(s -> s.title().equals(title))
        .findFirst()
        .orElseThrow();
  }

  /** Pastes text with its first cell at a row and a column. */
  static Edit paste(Sheet sheet, int row, int column, String text, Reading reading) {
    Arrangement table = new Arrangement(sheet);
    Paste paste =
        new Paste(
            sheet,
            table.rows().subList(row, table.total()),
            table.columns().subList(column, table.columns().size()),
            TabText.parse(text));
    Edit edit = new Edit("Paste", changes -> paste.write(changes, reading));
    edit.execute();
    return edit;
  }
}
