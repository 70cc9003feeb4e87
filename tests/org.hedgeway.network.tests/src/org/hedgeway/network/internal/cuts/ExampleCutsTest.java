package org.hedgeway.network.internal.cuts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.core.structure.Separation.Found;
import org.hedgeway.core.structure.Separation.Space;
import org.hedgeway.network.internal.program.NetworkData;
import org.junit.jupiter.api.Test;

/**
 * The worked examples of the literature, each on a network made for it. In a written cut, x2 is the
 * first commodity's flow on arc 2 and x2' the second's.
 */
class ExampleCutsTest {
  private NetworkData network;
  private double[] point;

  private void given(String arcs, double[] capacities, String goods, double... demands) {
    double[][] data =
        Arrays.stream(capacities).mapToObj(u -> new double[] {u}).toArray(double[][]::new);
    network = Fixtures.network(arcs, data, goods, demands);
  }

  /** The design, then the flows of each commodity. */
  private void at(double[]... parts) {
    point =
        Arrays.copyOf(
            Arrays.stream(parts).flatMapToDouble(DoubleStream::of).toArray(),
            network.arcs().size() * (1 + network.commodities().size()));
  }

  private static double[] of(double... values) {
    return values;
  }

  private Found found(Space space, String family, String settings) {
    return Bench.with(settings).open(network, space, 0, family).orElseThrow().separate(point, 1);
  }

  private Set<String> cuts(String family, String settings) {
    return cuts(found(Space.EXTENDED, family, settings));
  }

  private Set<String> cuts(Found found) {
    return found.inequalities().stream().map(i -> text(i.cut())).collect(Collectors.toSet());
  }

  private String text(Cut cut) {
    int arcs = network.arcs().size();
    List<String> terms = new ArrayList<>();
    for (int p = 0; p < cut.columns().length; p++) {
      int j = cut.columns()[p];
      String name =
          j >= point.length
              ? "Y"
              : j < arcs ? "y" + (j + 1) : "x" + (j % arcs + 1) + "'".repeat(j / arcs - 1);
      String size = number(Math.abs(cut.values()[p]));
      terms.add((cut.values()[p] > 0 ? "+" : "-") + (size.equals("1") ? "" : size) + name);
    }
    return String.join(" ", terms) + " >= " + number(cut.lower());
  }

  private static String number(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  private static void assertHas(String cut, Set<String> cuts) {
    assertTrue(cuts.contains(cut), cuts.toString());
  }

  @Test
  void strongInequality() {
    given("12", of(10), "12 34", 3, 20);
    at(of(.3), of(3));
    assertEquals(Set.of("+3y1 -x1 >= 0"), cuts("strong", ""));
  }

  private void twoArcsEachWay() {
    given("12 12 21 21", of(8, 4, 4, 1), "12", 2);
    at(of(.125, .5, 0, 1), of(1, 2, 0, 1));
  }

  @Test
  void singleArc() {
    twoArcsEachWay();
    assertEquals(Set.of("+3y1 -x1 +x3 >= 0", "+3y2 -x2 +x3 >= 0"), cuts("single-arc", ""));
  }

  @Test
  void nciIsStrongerThanTheSingleArcInequality() {
    // The second commodity keeps the capacities from being lowered to the total demand.
    given("12 12 21 21", of(2, 3, 3, 4), "12 34", 1, 20);
    at(of(1, 1 / 3.0, 2 / 3.0, 0), of(2, 1, 2, 0));
    assertHas("+2y2 -x1 -x2 +x4 -x1' -x2' +x4' >= -2", cuts("nci", ""));
    assertTrue(cuts("single-arc", "").stream().noneMatch(cut -> cut.contains("y2")));
  }

  @Test
  void nciTakesTheDemandInThePivotsDirection() {
    given("12", of(10), "12 34", 2, 20);
    at(of(.2), of(2));
    assertEquals(Set.of("+2y1 -x1 -x1' >= 0"), cuts("nci", ""));
  }

  @Test
  void netDemandIsStronger() {
    given("12 21", of(10, 10), "12 21", 5, 2);
    at(of(.5, 1), of(5, 0), of(0, 2));
    assertHas("+5y1 -x1 +x2 -x1' +x2' >= 0", cuts("nci", ""));
    assertHas("+3y1 -x1 +x2 -x1' +x2' >= 0", cuts("nci", "net-demand=true"));
  }

  @Test
  void gnciAddsOneColumnWithItsRows() {
    twoArcsEachWay();
    Separation separation = Bench.with("").open(network, Space.EXTENDED, 0, "gnci").orElseThrow();
    Found found = separation.separate(point, 1);
    assertEquals(Set.of("-x1 -x2 +x3 +3Y >= 0"), cuts(found));
    assertEquals(1, found.newColumns());
    assertEquals(
        List.of("-y1 +Y >= 0", "-y2 +Y >= 0", "+y1 +y2 -Y >= 0"),
        found.definitions().stream().map(this::text).toList());
    double[] longer = Arrays.copyOf(point, point.length + 1);
    longer[point.length] = .625;
    Found again = separation.separate(longer, 1);
    assertEquals(0, again.newColumns());
    assertEquals(1.125, again.inequalities().getFirst().cut().violation(longer), 1e-9);
  }

  @Test
  void gnciNeedsNoColumnWhereThereCanBeNone() {
    twoArcsEachWay();
    Found found = found(Space.BOTH, "gnci", "");
    assertEquals(Set.of("+3y1 +3y2 -x1 -x2 +x3 >= 0"), cuts(found));
    assertEquals(0, found.newColumns());
  }

  @Test
  void gnciThatTheLpCouldEscapeIsNotReturned() {
    given("12 12", of(4, 4), "12 34", 3, 20);
    at(of(.5, .5), of(1.5, 1.5));
    assertEquals(Set.of(), cuts("gnci", ""));
  }

  @Test
  void aPivotIsNotCountedInC1Too() {
    given("12", of(4), "12 34", 3, 20);
    at(of(.75), of(3));
    assertEquals(Set.of("+3y1 -x1 -x1' >= 0"), cuts("gnci", "pivot-start=1"));
  }

  @Test
  void snci() {
    given("12 12", of(10, 10), "12 12", 2, 3);
    at(of(1, .3), of(2, 0), of(0, 3));
    assertEquals(Set.of("+3y2 -x1 -x2 -x2' >= -2"), cuts("snci", ""));
    assertEquals(Set.of("+5y2 -x2 -x2' >= 0"), cuts("nci", ""));
  }

  @Test
  void mnci() {
    given("12 12 12", of(10, 10, 10), "12 12", 2, 3);
    at(of(1, .1, .2), of(2, 0, 0), of(0, 1, 2));
    assertEquals(Set.of("-x1 -x2 -x3 -x2' -x3' +3Y >= -2"), cuts("mnci", ""));
  }

  @Test
  void snciLeavesATrickleOut() {
    given("12 12", of(10, 10), "12 12", 2, 8);
    at(of(1, .79), of(2, 0), of(.1, 7.9));
    assertEquals(Set.of("+8y2 -x1 -x2 -x2' >= -2"), cuts("snci", ""));
  }

  /** x1 + x2 + 3 (1 - y1) + 2 (1 - y2) <= 8. */
  @Test
  void flowCover() {
    given("12 12", of(6, 5), "12", 8);
    at(of(1, .4), of(6, 2));
    assertEquals(Set.of("+3y1 +2y2 -x1 -x2 >= -3"), cuts("flow-cover", ""));
  }

  /** x1 + x2 + 3 (1 - y1) + 2 (1 - y2) <= 8 + 3 y4. */
  @Test
  void generalisedFlowCover() {
    given("12 12 21 21", of(6, 5, 2, 4), "12", 6);
    at(of(1, .4, 1, 0), of(6, 2, 2, 0));
    assertHas("+3y1 +2y2 +3y4 -x1 -x2 >= -3", cuts("generalised-flow-cover", ""));
  }

  /** With C1 = {1} there is room for 2: x1 + (x2 - 2 y2) <= 6. */
  @Test
  void flowPack() {
    given("12 12", of(6, 5), "12", 8);
    at(of(1, .4), of(6, 2));
    assertEquals(Set.of("+2y2 -x1 -x2 >= -6"), cuts("flow-pack", ""));
  }

  @Test
  void networkInequality() {
    given("12 13 23", of(9, 9, 9), "12", 0);
    NetworkData.Case old = network.scenarios().getFirst();
    network =
        new NetworkData(
            "",
            network.nodes(),
            network.arcs(),
            List.of(new NetworkData.Good("k", -1, -1, Double.POSITIVE_INFINITY)),
            List.of(
                new NetworkData.Case(
                    "", 1, of(0), new double[][] {{5, -2, -3}}, old.capacities(), of(0, 0, 0))));
    at(of(.4, .6, 0), of(2, 3, 0));
    assertHas("+2y1 -x1 +x3 >= 0", cuts("network", ""));
  }

  @Test
  void demandThatStaysInsideDoesNotCount() {
    given("12 23 23", of(9, 4, 4), "12 23", 5, 3);
    point = of(1, .3, .3);
    Found found =
        Bench.with("")
            .open(network, Space.FIRST_STAGE, 0, "cardinality")
            .orElseThrow()
            .separate(point, 2);
    assertEquals(Set.of("+y2 +y3 >= 1"), cuts(found));
  }

  /** Into node 4 go at most 15 in any scenario, though the greatest demands add up to 17. */
  @Test
  void theCutsetOfAStochasticNetwork() {
    network = Fixtures.T4;
    point = of(1, 1, 1, .5, .9, .5);
    assertEquals(Set.of("+y4 +y5 +y6 >= 2"), cuts(found(Space.FIRST_STAGE, "cardinality", "")));
    point = of(1, 1, 1, 1, .5, 1);
    assertEquals(Set.of("+y5 >= 1"), cuts(found(Space.FIRST_STAGE, "cover", "")));
    point = of(1, 1, 1, .1, 1, .1);
    assertHas("+y4 +y6 >= 1", cuts(found(Space.FIRST_STAGE, "cover", "")));
    Found lifted = found(Space.FIRST_STAGE, "lifted-cover", "");
    assertArrayEquals(new int[] {3}, lifted.inequalities().getFirst().cover());
    point = of(1, 1, 1, 0, 1, 0);
    assertHas("+0.6y4 +0.933333y5 +0.333333y6 >= 1", cuts(found(Space.FIRST_STAGE, "cutset", "")));
  }
}
