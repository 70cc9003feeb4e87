package org.hedgeway.ui.tests.shell;

import java.nio.file.Path;
import java.util.Map;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.Timing;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** How long a large study takes from the command to the painted table of its scenarios. */
class OpeningBenchmark {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();

  @Test
  void thousandScenarios(@TempDir Path folder) {
    Studies studies = Studies.installed(Assertions::fail);
    Settings size =
        new Settings(
            Map.of("nodes", "30", "arcs", "700", "commodities", "200", "scenarios", "1000"));
    Path file = folder.resolve("large.hedgeway");
    studies.write(studies.generate("network", size), file);
    Timing.report(
        "open 1,000 scenarios of 200 commodities on 700 arcs",
        5,
        () -> {
          Bot page = bot.open(file).page("Scenarios");
          Ui.run(() -> page.root().update());
        },
        bot::closeAll);
  }
}
