package org.hedgeway.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing requires a bundle that only contributes extensions, so a feature has to name it. */
class PackagingTest {
  @Test
  void everyBundleIsInAFeature() throws IOException {
    StringBuilder features = new StringBuilder();
    for (Path feature : folders("features", "feature.xml")) {
      features.append(Files.readString(feature.resolve("feature.xml")));
    }
    List<String> left = new ArrayList<>();
    for (Path bundle : folders("bundles", "META-INF/MANIFEST.MF")) {
      if (features.indexOf("<plugin id=\"" + bundle.getFileName() + "\"") < 0) {
        left.add(bundle.getFileName().toString());
      }
    }
    assertEquals(List.of(), left);
  }

  private static List<Path> folders(String parent, String holding) throws IOException {
    try (Stream<Path> all = Files.list(Shell.ROOT.resolve(parent))) {
      return all.filter(folder -> Files.exists(folder.resolve(holding))).toList();
    }
  }
}
