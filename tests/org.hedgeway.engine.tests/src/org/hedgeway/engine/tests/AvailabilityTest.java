package org.hedgeway.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.internal.EngineChoice;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.EngineException;
import org.hedgeway.engine.LinearModel;
import org.junit.jupiter.api.Test;

/** Which engines there are, and what happens without the native libraries. */
class AvailabilityTest {
  @Test
  void allThreeEnginesLoad() {
    assertEquals(
        List.of("highs", "ojalgo", "scip"), Engines.installed().stream().map(Engine::id).toList());
    Engines.installed().forEach(engine -> assertEquals(Optional.empty(), engine.whyUnavailable()));
  }

  @EachNativeEngine
  void withNativesSwitchedOffOjalgoStandsInAfterOneLine(Engine engine) {
    System.setProperty("hedgeway.noNatives", "true");
    try {
      List<String> notes = new ArrayList<>();
      assertEquals(
          "ojalgo",
          EngineChoice.choose(Engines.installed(), engine.id(), List.of(), notes::add).id());
      assertEquals(1, notes.size());
      assertTrue(notes.getFirst().contains("hedgeway.noNatives is set"), notes.getFirst());
      assertThrows(EngineException.class, () -> engine.lp(new LinearModel.Builder().build()));
    } finally {
      System.clearProperty("hedgeway.noNatives");
    }
  }
}
