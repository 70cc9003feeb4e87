package org.hedgeway.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command as a process: its start, its signals and its neighbours. */
class ProcessTest extends InFolder {
  @Test
  void helpAndVersionGoToStandardOutput() throws IOException {
    Shell.Ended help = shell.run("hedgeway -h").expect(0);
    Shell.expectIn(help.out(), "solve", "evaluate", "generate", "solvers", "bench");
    assertEquals("", help.err());
    Shell.expectIn(shell.run("hedgeway solve --help").expect(0).out(), "--time-limit");
    assertTrue(shell.run("hedgeway --version").expect(0).out().matches("hedgeway \\d\\S+\n"));
  }

  @Test
  void solversAreListedWithTheirOptions() throws IOException {
    Map<String, JsonObject> solvers = new HashMap<>();
    String list = shell.run("hedgeway solvers --json").expect(0).out();
    for (JsonElement solver : JsonParser.parseString(list).getAsJsonArray()) {
      solvers.put(solver.getAsJsonObject().get("id").getAsString(), solver.getAsJsonObject());
    }
    assertTrue(solvers.get("auto").get("exact").getAsBoolean());
    Shell.expectIn(solvers.get("extensive").get("options").toString(), "extensive.form");
    Shell.expectIn(shell.run("hedgeway solvers").expect(0).out(), "--set extensive.form=");
  }

  @Test
  void theReferenceOfOptionsIsCurrent() throws IOException {
    assertEquals(
        shell.run("hedgeway solvers --markdown").expect(0).out(),
        Files.readString(Shell.ROOT.resolve("docs/options.md")),
        "Run: ./hedgeway solvers --markdown > docs/options.md");
  }

  @Test
  void commandsThatStartTogetherInAnAwkwardFolderAllSucceed() throws IOException {
    Shell.Ended ended =
        shell.run(
            """
            set -e
            export LC_ALL=C
            trap 'rm -rf "Zürich 100%"' EXIT
            mkdir 'Zürich 100%'
            cp -R "$(dirname "$(command -v hedgeway)")" 'Zürich 100%/the product'
            rm -r 'Zürich 100%/the product/cache'
            (
              cd 'Zürich 100%'
              cp ../net.dow '@réseau *.dow'
              ln -s 'the product/hedgeway' link
              for run in 1 2; do
                ./link solve '@réseau *.dow' --scenarios ../net.txt --out "résultat $run" >/dev/null &
              done
              wait
              cp 'résultat 1' ../first.json
              cp 'résultat 2' ../second.json
              ls 'the product'/cache/*/classes.aot
            )
            """);
    ended.expect(0);
    assertTrue(ended.err().matches("((Preparing|.* gap) .*\n)+"), ended.err());
    for (String file : List.of("first.json", "second.json")) {
      assertEquals(69, Shell.parse(shell.read(file)).get("objective").getAsDouble(), 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({"INT, auto", "TERM, extensive"})
  void aSignalGivesTheBestDesignSoFar(String signal, String solver) throws IOException {
    String hard = "--set nodes=20 --set arcs=160 --set commodities=40 --set scenarios=2";
    shell
        .run(
            "hedgeway generate network --set tightness=8 --set fixed-cost-ratio=8 hard.dow " + hard)
        .expect(0);
    // As in a shell's background job, SIGINT is ignored when the command starts.
    String solve = "hedgeway solve hard.dow --scenarios hard.scenarios --gap 0 --json --solver ";
    try (Shell.Running running = shell.start("trap '' INT; exec " + solve + solver)) {
      running.awaitError("bound .* best \\d.* gap");
      running.signal(signal);
      JsonObject result = running.await().json();
      assertEquals("feasible", result.get("status").getAsString());
      assertTrue(result.getAsJsonObject("design").size() > 0);
    }
  }

  @Test
  void aSecondCtrlCEndsAtOnce() throws IOException {
    // The result goes to a full pipe, so the command cannot end by itself.
    String script =
        """
        mkfifo pipe
        exec 3<>pipe
        cat /dev/zero >&3 &
        exec %s --json >&3
        """;
    try (Shell.Running running = shell.start(script.formatted(Shell.SOLVE))) {
      running.awaitError("Chose");
      List<ProcessHandle> filler = running.process().children().toList();
      try {
        running.signal("INT");
        assertFalse(running.endsWithin(1000));
        running.signal("INT");
        running.await().expect(130);
      } finally {
        filler.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }
}
