package org.hedgeway.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Request;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.solve.internal.settings.CommandLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command that the settings form copies. */
class CommandLineTest {
  private static StudyFile file(String name) {
    return new StudyFile(Path.of(name), null);
  }

  @Test
  void leavesOutDefaultsAndWritesNumbersPlainly() {
    Request request = Request.defaults();
    assertEquals("hedgeway solve a.hedgeway", CommandLine.POSIX.of(file("a.hedgeway"), request));
    assertEquals(
        "hedgeway solve ./-a.dow --scenarios b --engine scip --gap 0.000001 --time-limit 600",
        CommandLine.POSIX.of(
            new StudyFile(Path.of("-a.dow"), Path.of("b")),
            request.withEngine("scip").withGap(1e-6).withTimeLimit(600)));
  }

  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest
  @ValueSource(strings = {"two words", "it's", "$HOME `echo x` \\", "a;b&c|d*", "\"", "~", "a\nb"})
  void aShellReadsBackTheVeryWords(String text) throws Exception {
    Request request = Request.defaults().withSettings(Settings.DEFAULTS.with("key", text));
    String command = CommandLine.POSIX.of(file(text), request);
    Process shell =
        new ProcessBuilder("sh", "-c", "hedgeway() { printf '<%s>' \"$@\"; }; " + command).start();
    assertEquals(
        "<solve><" + text + "><--set><key=" + text + ">",
        new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  @Test
  void powerShellGetsItsQuotesDoubled() {
    assertEquals(
        "hedgeway solve 'Ann''s $plan.hedgeway'",
        CommandLine.POWERSHELL.of(file("Ann's $plan.hedgeway"), Request.defaults()));
  }
}
