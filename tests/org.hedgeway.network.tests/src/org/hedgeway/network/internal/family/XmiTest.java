package org.hedgeway.network.internal.family;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Sampler;
import org.hedgeway.model.Studies;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Test;

/** The model survives XMI, with its arrays exact and its references by id. */
class XmiTest {
  @Test
  void everyFeatureComesBack() throws IOException {
    String text = save(Studies.of(new FullNetwork().network));
    assertTrue(
        text.contains("\"urn:hedgeway:study:1\"") && text.contains("\"urn:hedgeway:network:1\""),
        text);
    assertTrue(text.contains("from=\"n1\"") && text.contains("values=\"NaN 4\""), text);
    Study study = load(text);
    assertEquals(text, save(study));
    Network network = (Network) study.getProblem();
    Node first = network.getNodes().getFirst();
    assertSame(first, network.getArcs().getFirst().getFrom());
    assertTrue(first.isSetX() && !first.isSetLatitude());
    assertTrue(network.getArcs().getFirst().getTerms().getFirst().isSetUnitCost());
    assertEquals(Double.POSITIVE_INFINITY, network.getArcs().get(1).getCapacity());
  }

  @Test
  void arraysComeBackBitForBit() throws IOException {
    double[] awkward = {
      0.1 + 0.2,
      -0.0,
      1e7,
      100,
      Double.MIN_VALUE,
      Double.MAX_VALUE,
      Double.NaN,
      Double.POSITIVE_INFINITY
    };
    double[] random = new Random(1).longs(1000).mapToDouble(Double::longBitsToDouble).toArray();
    for (double[] values : List.of(awkward, random, new double[0])) {
      FullNetwork full = new FullNetwork();
      full.road.getCapacitySeries().setValues(values);
      Network network = (Network) load(save(Studies.of(full.network))).getProblem();
      assertArrayEquals(values, network.getArcs().getFirst().getCapacitySeries().getValues());
    }
  }

  @Test
  void theSavedDistributionGivesTheSameScenariosAgain() throws IOException {
    Settings settings =
        new Settings(Map.of("distribution", "lognormal", "seed", "5", "correlation", "0.6"));
    Network network =
        (Network) load(save(Studies.of(new NetworkFamily().generate(settings)))).getProblem();
    List<Series> series =
        network.getCommodities().stream().map(Commodity::getDemandSeries).toList();
    double[][] drawn =
        Sampler.draw(series.stream().map(Series::getDistribution).toList(), network.getSampling());
    for (int k = 0; k < series.size(); k++) {
      assertArrayEquals(series.get(k).getValues(), drawn[k], 0.005);
    }
  }

  private static String save(Study study) throws IOException {
    Resource resource = new XMIResourceImpl();
    resource.getContents().add(study);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    resource.save(bytes, null);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static Study load(String text) throws IOException {
    Resource resource = new XMIResourceImpl();
    resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
    return (Study) resource.getContents().getFirst();
  }
}
