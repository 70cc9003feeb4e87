package org.hedgeway.engine.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hedgeway.core.Plugins;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Named;

/** The engines under test, found as the product finds them. */
final class Engines {
  private Engines() {}

  static List<Engine> installed() {
    return Plugins.installed(warning -> fail(warning)).engines();
  }

  static Stream<Named<Engine>> all() {
    return installed().stream().map(engine -> Named.of(engine.id(), engine));
  }

  static Stream<Named<Engine>> natives() {
    return all().filter(engine -> Set.of("highs", "scip").contains(engine.getName()));
  }

  /** A stop with no deadline, which another thread requests after a moment. */
  static Stop cancelledSoon() {
    CompletableFuture<Boolean> cancel = new CompletableFuture<>();
    return Stop.when(cancel.completeOnTimeout(true, 150, TimeUnit.MILLISECONDS)::isDone);
  }
}
