package org.hedgeway.smps.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.run.Status;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Writes, reads and solves small programs. In their texts a bar stands for a line end. */
abstract class Desk {
  static final Path ROOT = Path.of(System.getProperty("hedgeway.root"));
  static final Studies STUDIES = Studies.installed(Assertions::fail);
  private static final Runner RUNNER = new Runner(Plugins.installed(Assertions::fail));

  /** Order x at 1 and sell y at 3, up to x and to a demand of 4: with no randomness, -8. */
  static final String CORE =
      "NAME shop|ROWS| N obj| L most| L stock| L demand|COLUMNS| x obj 1 most 1| x stock -1"
          + "| y obj -3 stock 1| y demand 1|RHS| B most 100 demand 4|ENDATA";

  static final String TIME = "TIME shop|PERIODS| x most T1| y stock T2|ENDATA";

  /** At a demand of 2 or 6 it pays to order 6: 6 - 3 * 4 = -6. */
  static final String DEMAND = "INDEP DISCRETE| B demand 2 T2 0.5| B demand 6 T2 0.5";

  /** Pay 1, then buy b at 1, then c at 3, with b + c at least a need of 4. */
  static final String LONG_CORE =
      "NAME|ROWS| N obj| G r1| L r2| G need|COLUMNS| a obj 1 r1 1| b obj 1 r2 1| b need 1"
          + "| c obj 3 need 1|RHS| B r1 1 r2 50| B need 4|ENDATA";

  static final String LONG_TIME = "TIME|PERIODS| a r1 T1| b r2 T2| c need T3|ENDATA";

  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the three files and returns the core. The sections start on the stoch file's line 2. */
  Path files(String core, String time, String sections) {
    file("p.tim", time);
    file("p.sto", "STOCH|" + sections + "|ENDATA");
    return file("p.cor", core);
  }

  Study read(Path input) {
    return read(input, Settings.DEFAULTS);
  }

  Study read(Path input, Settings settings) {
    return STUDIES.read(input, null, null, settings, warnings::add);
  }

  static StochasticProgram compile(Study study) {
    return STUDIES.compile(study, Settings.DEFAULTS);
  }

  static Result solve(Study study, String solver) {
    Request request =
        Request.defaults().withSolver(solver).withGap(1e-7).withThreads(1).withTimeLimit(60);
    return RUNNER.solve(compile(study), request, Stop.NEVER, RunListener.NONE);
  }

  static double optimum(Study study) {
    Result result = solve(study, "extensive");
    assertEquals(Status.OPTIMAL, result.status());
    return result.objective();
  }

  static void assertOptimum(double expected, Study study) {
    assertEquals(expected, optimum(study), 1e-7 * Math.max(1, Math.abs(expected)));
  }

  /** The study has this optimum, and keeps it in each format that can be written. */
  void assertOptimumEverywhere(double expected, Study study) {
    assertOptimum(expected, study);
    for (String name : List.of("saved.hedgeway", "plain.cor", "indexed.smps", "form.mps")) {
      STUDIES.write(study, folder.resolve(name));
      assertOptimum(expected, read(folder.resolve(name)));
    }
  }

  static void assertRefused(Executable action, String... words) {
    String message = assertThrows(InputException.class, action).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), () -> "'" + word + "' is not in: " + message);
    }
  }
}
