package org.hedgeway.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The commands convert and open, and studies as the input of solve. */
class StudyTest extends InFolder {
  private static final String CONVERT = "hedgeway convert net.dow --scenarios net.txt net.hedgeway";
  private static final String OPEN = "XDG_STATE_HOME=$PWD/state exec hedgeway open ";

  @Test
  void aConvertedStudySolvesAsItsSourceDoes() throws IOException {
    shell.run(CONVERT + " && hedgeway convert net.hedgeway back.dow").expect(0);
    for (String input : List.of("net.hedgeway", "back.dow --scenarios back.scenarios")) {
      assertEquals(
          69,
          shell.run("hedgeway solve --json " + input).json().get("objective").getAsDouble(),
          1e-6);
    }
  }

  @Test
  void convertWarnsOfWhatTheFormatLeavesOut() throws IOException {
    shell.run("hedgeway generate network --set scenarios=3 made.hedgeway").expect(0);
    Shell.expectIn(
        shell.run("hedgeway convert made.hedgeway made.dow").expect(0).err(),
        "does not hold",
        "distribution");
  }

  @Test
  void openRefusesBadInputAndSaysWhenThereIsNoDisplay() throws IOException {
    shell.write("bad.hedgeway", "<study:Study");
    shell.run(OPEN + "bad.hedgeway").expectRefusal("bad.hedgeway", "damaged");
    shell.run("unset DISPLAY WAYLAND_DISPLAY; " + OPEN + "net.dow").expectRefusal("no display");
  }

  @Test
  void unsavedWorkComesBackAfterAKillButNotWhileItsWorkbenchLives() throws IOException {
    assumeTrue(System.getenv("DISPLAY") != null, "tests/run provides a display");
    shell.run(CONVERT).expect(0);
    String saved = shell.read("net.hedgeway");
    try (Shell.Running first = shell.start(OPEN + "net.hedgeway")) {
      press("^net.hedgeway - Hedgeway", "F9");
      await("ls state/hedgeway/sessions/*/*.hedgeway");
      try (Shell.Running second = shell.start(OPEN + "net.dow --scenarios net.txt")) {
        press("^net.dow - Hedgeway", "ctrl+q");
        second.await().expect(0);
      }
      assertTrue(first.process().isAlive());
    }
    assertEquals(saved, shell.read("net.hedgeway"));
    try (Shell.Running third = shell.start(OPEN)) {
      press("^Recover Unsaved Work", "Return");
      press("^[*]net.hedgeway - Hedgeway", "ctrl+s");
      press("^net.hedgeway - Hedgeway", "ctrl+q");
      third.await().expect(0);
    }
    Shell.expectIn(shell.read("net.hedgeway"), "status=\"optimal\"");
    assertEquals("", shell.run("ls state/hedgeway/sessions; cat state/hedgeway/*.log").out());
  }

  private void press(String title, String key) throws IOException {
    await("xdotool search --onlyvisible --name '" + title + "' windowfocus --sync %1");
    shell.run("xdotool key " + key).expect(0);
  }

  private void await(String condition) throws IOException {
    shell.run("until " + condition + "; do sleep 0.2; done").expect(0);
  }
}
