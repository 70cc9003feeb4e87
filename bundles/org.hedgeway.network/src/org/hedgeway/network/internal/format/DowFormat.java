package org.hedgeway.network.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.Studies;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Study;
import org.hedgeway.network.internal.family.NetworkBuilder;

/** The format of the Canad instances, with an optional file of demand scenarios. */
public final class DowFormat implements FileFormat {
  static final String TITLE = "MULTIGEN.DAT";
  private static final String EXTENSION = ".dow";

  @Override
  public String id() {
    return "dow";
  }

  @Override
  public String description() {
    return "A network as lists of arcs and commodities (the Canad R and C sets).";
  }

  @Override
  public Match recognise(Path input, List<String> head) {
    if (head.isEmpty()) {
      return Match.NONE;
    }
    int first = Fields.numbers(head.getFirst());
    // Three numbers on every line are some other list, unless there is no arc: an arc has more.
    boolean triples =
        head.size() > 1
            && head.stream().allMatch(line -> Fields.numbers(line) == 3)
            && !head.getFirst().matches("\\S+ +0 .*");
    // Nor is a first line that ends in a fraction, such as a probability, a line of sizes.
    boolean sizes = first == 3 && !triples && !head.getFirst().matches(".* 0?\\.\\d*[1-9]\\d*");
    if (isTitle(head.getFirst()) || sizes) {
      return Match.PROBLEM;
    }
    return first == 1 && head.size() > 1 && Fields.numbers(head.get(1)) > 1
        ? Match.SCENARIOS
        : Match.NONE;
  }

  @Override
  public Study read(
      Path input, @Nullable Path scenarios, Settings settings, Consumer<String> warnings) {
    NetworkBuilder network = new NetworkBuilder(Fields.stem(input, EXTENSION));
    List<Commodity> commodities = DowReader.read(input, network, warnings);
    if (scenarios != null) {
      DemandScenarios.read(scenarios, network, commodities, warnings);
    } else if (Files.isRegularFile(scenariosBeside(input))) {
      warnings.accept(
          input
              + ": only the demands in this file are used. For the scenarios beside it, add --scenarios "
              + scenariosBeside(input));
    }
    return Studies.of(network.build());
  }

  @Override
  public List<String> extensions() {
    return List.of(EXTENSION);
  }

  @Override
  public List<Path> write(Study study, Path output) {
    return DowWriter.write(study.getProblem(), output, scenariosBeside(output));
  }

  @Override
  public List<String> omissions(Study study) {
    List<String> lost = new ArrayList<>(FileFormat.super.omissions(study));
    if (study.getProblem() instanceof Network network) {
      if (named(network.getNodes(), "")
          || named(network.getArcs(), "a")
          || named(network.getCommodities(), "k")
          || named(network.getScenarios(), "s")) {
        lost.add("the names of nodes, arcs, commodities and scenarios");
      }
      if (network.getNodes().stream().anyMatch(node -> node.isSetX() || node.isSetLatitude())) {
        lost.add("the coordinates of the nodes");
      }
    }
    return lost;
  }

  @Override
  public List<Path> companions(Study study, Path output) {
    return study.getProblem().getScenarios().isEmpty()
        ? List.of()
        : List.of(scenariosBeside(output));
  }

  /** Whether any element has a name other than the one that reading would give it. */
  private static boolean named(List<? extends Element> elements, String prefix) {
    return IntStream.range(0, elements.size())
        .anyMatch(i ->
            elements.get(i).getName() instanceof String name && !name.equals(prefix + (i + 1)));
  }

  static boolean isTitle(String text) {
    return text.regionMatches(true, 0, TITLE, 0, TITLE.length());
  }

  private static Path scenariosBeside(Path network) {
    return network.resolveSibling(Fields.stem(network, EXTENSION) + ".scenarios");
  }
}
