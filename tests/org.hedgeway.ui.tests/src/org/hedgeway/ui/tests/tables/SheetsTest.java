package org.hedgeway.ui.tests.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.model.Sampler;
import org.hedgeway.model.Studies;
import org.hedgeway.model.edit.Edit;
import org.hedgeway.model.edit.Elements;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.Shape;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.ui.tables.internal.sheet.Arrangement;
import org.hedgeway.ui.tables.internal.sheet.Draw;
import org.hedgeway.ui.tables.internal.sheet.Reading;
import org.hedgeway.ui.tables.internal.sheet.Refusal;
import org.hedgeway.ui.tables.internal.sheet.Row;
import org.hedgeway.ui.tables.internal.sheet.ScenarioSheet;
import org.hedgeway.ui.tables.internal.sheet.Sheet;
import org.hedgeway.ui.tables.internal.sheet.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Editing a network through its tables, with no window. */
class SheetsTest {
  private final Network network = Triangle.network();
  private final Studies studies = Studies.installed(_ -> {});
  private final Workbook book = new Workbook(network, studies.families());
  private final Sheet arcs = Triangle.sheet(book, "Arcs");
  private final Sheet scenarios = Triangle.sheet(book, "Scenarios");
  private final List<List<String>> original = Triangle.lines(book);

  @Test
  void aBlockGrowsTheTableAndIsOneStep() {
    Edit edit =
        Triangle.paste(arcs, 2, 1, "Crest\tAvon\t2,5\t1.200\nBrook\tAvon\t3\t\n", Reading.FOREIGN);
    List<String> pasted = Triangle.lines(arcs);
    assertEquals(
        List.of("a3|Crest|Avon|2.5|1200|100|candidate|no", "a4|Brook|Avon|3||100|candidate|no"),
        pasted.subList(2, 4));
    edit.undo();
    assertEquals(original, Triangle.lines(book));
    edit.redo();
    assertEquals(pasted, Triangle.lines(arcs));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4|7;8;9;-1|Line 4, Capacity: The capacity cannot be -1. Give zero or more.",
        "4|1.200;7|“1.200” can be read in two ways",
        "4|1.200;0,5;0.5|“1.200” can be read in two ways",
        "3|1;unlimited|The unit cost cannot be Infinity",
        "3|1;5%|is a percentage",
        "0|b;b|Another arc is called “b”",
        "1|Avon;Dale|There is no node “Dale”",
        "6|existing;open|is not one of: candidate, existing, forbidden",
        "7|yes>1;no>2|The block has 2 columns, but there is room for 1",
        "0|from>to>colour;Avon>Brook>red|The heading “colour” names no column"
      })
  void oneBadCellRefusesTheBlock(int column, String block, String reason) {
    String text = block.replace(';', '\n').replace('>', '\t');
    String message =
        assertThrows(Refusal.class, () -> Triangle.paste(arcs, 0, column, text, Reading.FOREIGN))
            .getMessage();
    assertTrue(message.contains(reason), message);
    assertEquals(original, Triangle.lines(book));
  }

  @Test
  void headingsChooseTheColumnsAndMissingNodesAreAddedOnRequest() {
    String text = "fixed_cost\tto\tFrom\tTWO WAY\n7\tDale\tAvon\tTRUE\n8\tDale\tEden\t0\n";
    Refusal refusal =
        assertThrows(Refusal.class, () -> Triangle.paste(arcs, 3, 0, text, Reading.FOREIGN));
    Triangle.paste(arcs, 3, 0, text, refusal.offers().getFirst().reading().apply(Reading.FOREIGN));
    assertEquals(
        List.of("a4|Avon|Dale|1||7|candidate|yes", "a5|Eden|Dale|1||8|candidate|no"),
        Triangle.lines(arcs).subList(3, 5));
    assertEquals(5, network.getNodes().size());
  }

  @Test
  void aBlockCanExchangeNames() {
    Triangle.paste(arcs, 0, 0, "a2\na1", Reading.FOREIGN);
    assertEquals(List.of("a2", "a1", "a3"), network.getArcs().stream().map(Arc::getName).toList());
  }

  @Test
  void scenariosTakeNewColumnsAndKeepEverySeriesAsLong() {
    double[] shared = network.getCommodities().getFirst().getDemandSeries().getValues();
    Triangle.paste(
        scenarios,
        0,
        0,
        "scenario\tprobability\tcapacity:a2\tunit_cost:a1\tk2\nlow\t25%\t0\t\t1\nmid\t0,25\t\t2\t\nhigh\t0,5\tinf\t3\t3\n",
        Reading.FOREIGN);
    assertEquals(
        List.of("low|0.25|4|1|0|", "mid|0.25|16|||2", "high|0.5||3|Infinity|3"),
        Triangle.lines(scenarios));
    assertArrayEquals(new double[] {4, 16}, shared);
    assertEquals(List.of(), findings());
  }

  @Test
  void numbersAreNoHeadingsEvenIfCommoditiesAreCalledSo() {
    network.getCommodities().get(0).setName("1");
    network.getCommodities().get(1).setName("2");
    Triangle.paste(scenarios, 0, 2, "1\t2\n3\t4", Reading.FOREIGN);
    assertEquals(List.of("s1||1|2", "s2||3|4"), Triangle.lines(scenarios));
  }

  @Test
  void theFirstProbabilityLeavesTheOthersAsTheyWereShown() {
    Triangle.paste(scenarios, 0, 1, "0.3", Reading.FOREIGN);
    assertEquals(List.of("the probabilities sum to 0.8, not 1"), findings());
    new Edit("", ((ScenarioSheet) scenarios)::normalise).execute();
    assertEquals(0.625, network.getScenarios().get(1).getProbability(), 1e-12);
  }

  @Test
  void deletingANodeTakesAllThatDependsOnIt() {
    Triangle.paste(
        Triangle.sheet(book, "By commodity"), 0, 0, "a3\tk2\t7\t\na3\tk1\t\t9", Reading.FOREIGN);
    Triangle.paste(scenarios, 0, 0, "k2\tcapacity:a1\n1\t2", Reading.FOREIGN);
    List<List<String>> before = Triangle.lines(book);
    Edit edit =
        Elements.delete(List.of(network.getNodes().get(1), network.getScenarios().getFirst()));
    edit.execute();
    assertEquals(
        List.of(
            List.of("Avon||||", "Crest||||"),
            List.of("a3|Avon|Crest|1|100|100|candidate|no"),
            List.of("a3|k1||9"),
            List.of("k1|Avon|Crest|10|"),
            List.of(),
            List.of("s2||16")),
        Triangle.lines(book));
    edit.undo();
    assertEquals(before, Triangle.lines(book));
  }

  @Test
  void rowsSortNaturallyAndStayPutWhileTheyAreEdited() {
    network.getArcs().getFirst().setName("a10");
    Arrangement table = new Arrangement(arcs);
    table.sort(table.columns().getFirst(), 1);
    assertEquals(List.of(1, 2, 0), order(table));
    table.sort(table.columns().get(4), -1);
    table.filter("capacity >= 30");
    assertEquals(List.of(2, 0), order(table));
    network.getArcs().get(2).setCapacity(1);
    table.refresh();
    assertEquals(List.of(2, 0), order(table));
    table.filter("CREST bro");
    assertEquals(List.of(1), order(table));
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "lognormal", "uniform", "triangular"})
  void aDrawCanBeRepeatedFromWhatItKeepsAndBalancesStillCancel(String shape) {
    Triangle.paste(Triangle.sheet(book, "Commodities"), 1, 1, "\t\t0", Reading.FOREIGN);
    Triangle.paste(
        Triangle.sheet(book, "Balances"),
        0,
        0,
        "k2\tAvon\t9\nk2\tBrook\t-4\nk2\tCrest\t-5",
        Reading.FOREIGN);
    List<List<String>> before = Triangle.lines(book);
    Sampling sampling = StudyFactory.eINSTANCE.createSampling();
    sampling.setCount(50);
    sampling.setCorrelation(0.4);
    sampling.setSeed(7);
    Draw draw = new Draw(Draw.drawable(network), Shape.get(shape), 0.3, sampling);
    draw.run();
    Edit edit = new Edit("", changes -> draw.apply(changes, network));
    edit.execute();
    assertEquals(List.of(), findings());
    List<Series> drawn =
        Scenarios.series(network).stream().filter(s -> s.getDistribution() != null).toList();
    assertEquals(9, drawn.size());
    assertArrayEquals(
        drawn.stream().map(Series::getValues).toArray(double[][]::new),
        Sampler.draw(drawn.stream().map(Series::getDistribution).toList(), network.getSampling()));
    edit.undo();
    assertEquals(before, Triangle.lines(book));
  }

  private static List<Integer> order(Arrangement table) {
    return table.rows().stream().map(Row::index).toList();
  }

  private List<String> findings() {
    List<String> faults = new ArrayList<>();
    book.family().orElseThrow().validate(network, finding -> faults.add(finding.fault()));
    return faults;
  }
}
