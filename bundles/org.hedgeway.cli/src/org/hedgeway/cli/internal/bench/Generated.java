package org.hedgeway.cli.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hedgeway.cli.internal.ProblemFiles;
import org.hedgeway.cli.internal.Toolbox;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.Studies;

/** The generated instances of a benchmark, as temporary studies that every process can read. */
final class Generated implements AutoCloseable {
  private record Order(Instance instance, String family, Settings settings, Path file) {}

  private final Toolbox toolbox;
  private final List<Order> orders = new ArrayList<>();

  Generated(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  /** Checks the instance's recipe, if it has one, and gives it the file that will be written. */
  Instance order(Instance instance) {
    if (instance.recipe().isEmpty()) {
      return instance;
    }
    Instance.Recipe recipe = instance.recipe().get();
    Settings ofFamily = toolbox.ofReaders(recipe.settings());
    Map<String, String> others = new HashMap<>(recipe.settings().values());
    others.keySet().removeAll(ofFamily.values().keySet());
    Settings ofGenerator = new Settings(others);
    ofGenerator.validate(toolbox.studies().generatorOptions(recipe.family()));
    try {
      Path file = Files.createTempFile("hedgeway-bench", Studies.EXTENSION);
      orders.add(new Order(instance, recipe.family(), ofGenerator, file));
      return new Instance(
          instance.name(),
          instance.group(),
          new ProblemFiles(file, null, null),
          Contender.overlay(instance.settings(), ofFamily),
          instance.peerSettings(),
          instance.recipe());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the studies that have been ordered, until the stop. */
  void write(Stop stop) {
    Studies studies = toolbox.studies();
    for (Order order : orders) {
      if (stop.requested()) {
        return;
      }
      toolbox.terminal().err().println("Generating " + order.instance().name());
      try {
        studies.write(studies.generate(order.family(), order.settings()), order.file());
      } catch (InputException e) {
        throw order.instance().blamed(e);
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (Order order : orders) {
      Files.deleteIfExists(order.file());
    }
  }
}
