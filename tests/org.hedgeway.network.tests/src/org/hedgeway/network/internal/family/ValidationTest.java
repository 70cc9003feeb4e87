package org.hedgeway.network.internal.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hedgeway.model.Finding;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.NetworkPackage.Literals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The editor's findings: all that compiling refuses, and what it lets through but should not be.
 */
class ValidationTest {
  private final FullNetwork full = new FullNetwork();
  private final NetworkFamily family = new NetworkFamily();

  @Test
  void aValidNetworkHasNoFindings() {
    assertEquals(List.of(), findings());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.hedgeway.network.internal.family.NetworkCompilerTest#faults")
  void whatCompilingRefusesIsTheFirstError(String fault, Consumer<FullNetwork> edit) {
    edit.accept(full);
    Finding first = findings().getFirst();
    assertEquals(Finding.Severity.ERROR, first.severity());
    assertTrue(first.fault().contains(fault), first.fault());
  }

  @Test
  void everyFaultIsFoundWithItsPlace() {
    full.rail.setName("a1");
    full.ferry.setCapacity(-1);
    full.parcels.setDemandSeries(FullNetwork.series(1, -1));
    assertEquals(
        List.of(
            List.of(full.rail, "name", -1),
            List.of(full.ferry, "capacity", -1),
            List.of(full.parcels, "demand", 1)),
        findings().stream()
            .map(f -> List.of(f.object(), f.feature().getName(), f.scenario()))
            .toList());
  }

  @Test
  void noPathIsAnErrorOnlyIfTheDemandMustBeMet() {
    full.rail.setCapacity(0);
    assertEquals(
        List.of(
            "WARNING commodity 'k1' has no path from node '1' to node '3'",
            "ERROR commodity 'k2' has no path from any source to node '3'"),
        summary());
    assertEquals(3, NetworkCompiler.compile(full.network).arcs().size());
    full.rail.setCapacitySeries(FullNetwork.series(0, 1));
    assertEquals(List.of(), summary());
  }

  @Test
  void onlyATwoWayArcLeadsBack() {
    full.parcels.setOrigin(full.road.getTo());
    full.parcels.setDestination(full.road.getFrom());
    assertEquals(List.of(), summary());
    full.road.setTwoWay(false);
    assertEquals(
        List.of("WARNING commodity 'k1' has no path from node '2' to node '1'"), summary());
  }

  @Test
  void aSourceThatReachesNoSinkIsFound() {
    full.network.getCommodities().remove(full.parcels);
    full.ferry.setStatus(ArcStatus.CANDIDATE);
    full.rail.setStatus(ArcStatus.FORBIDDEN);
    full.road.setTwoWay(false);
    assertEquals(List.of("ERROR commodity 'k2' has no path from node '2' to any sink"), summary());
  }

  @Test
  void probabilitiesShouldSumToOne() {
    full.network.getScenarios().get(1).setProbability(0.65);
    assertEquals(List.of("WARNING the probabilities sum to 0.9, not 1"), summary());
  }

  @Test
  void cellsAreHeldToTheSameRanges() {
    assertEquals(Optional.of("Give zero or more."), family.refusal(Literals.ARC__CAPACITY, -1));
    assertEquals(Optional.empty(), family.refusal(Literals.ARC__UNIT_COST, -1));
    assertEquals(
        Optional.of("Give a latitude from -90 to 90."),
        family.refusal(Literals.NODE__LATITUDE, 91));
    full.road.getTo().setLatitude(91);
    assertEquals(List.of("WARNING the latitude of node '2' is 91.0"), summary());
  }

  private List<String> summary() {
    return findings().stream().map(f -> f.severity() + " " + f.fault()).toList();
  }

  private List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    family.validate(full.network, findings::add);
    return findings;
  }
}
