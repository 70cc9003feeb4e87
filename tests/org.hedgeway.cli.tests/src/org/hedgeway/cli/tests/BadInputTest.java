package org.hedgeway.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input and usage end with status 2, the place and a remedy. */
class BadInputTest extends InFolder {
  static Stream<Arguments> badFiles() {
    String network = Shell.NETWORK;
    return Stream.of(
        arguments("net.dow", "", 1, "empty"),
        arguments("net.dow", network.substring(0, network.indexOf("2 3 2")), 4, "cut short"),
        arguments("net.dow", "Dear reader,\n", 1, "not recognised"),
        arguments("net.dow", network.replace("1 2 2 20", "1 2 two 20"), 4, "'two'"),
        arguments("net.dow", network.replace("1 2 2 20", "1 2 NaN 20"), 4, "'NaN'"),
        arguments("net.dow", network.replace("2 3 2 20", "2 9 2 20"), 5, "9"),
        arguments("net.dow", network.replace("1 3 1 10", "1 3 1 -10"), 3, "negative"),
        arguments("net.dow", network.replace("3 3 1", "3 99999999999 1"), 2, "limit"),
        arguments("net.txt", "2\n0.5 4\n0.5 16 3\n", 3, "field"));
  }

  @ParameterizedTest
  @MethodSource("badFiles")
  void aBadFileIsRefusedWithItsLine(String file, String content, int line, String words)
      throws IOException {
    shell.write(file, content);
    Shell.Ended ended = shell.run(Shell.SOLVE + " --json");
    ended.expectRefusal(file + ", line " + line + ":", words);
    assertTrue(ended.err().matches("hedgeway: .*\\. [A-Z].*\\.\n"), "no remedy: " + ended.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|Usage",
        "solve absent.dow|absent.dow",
        "solve net.dow --frobnicate|--frobnicate",
        "solve net.dow -data x -debug -vmargs|'-data', 'x', '-debug', '-vmargs'",
        "solve net.dow --solver magic|extensive",
        "solve net.dow --engine magic|ojalgo",
        "solve net.dow --gap NaN|not a number",
        "solve net.dow --set gap|KEY=VALUE",
        "solve net.dow --set snd.fixed-cost=1|no option",
        "solve absent.dow --set typo=1|typo",
        "solve absent.dow --out nowhere/result.json|cannot be written",
        "generate network --set nodes=1 x.dow|nodes",
        "solve net.dow --solver benders --set extensive.form=weak|belongs to: extensive",
        "bench absent|ratio, reach"
      })
  void badUsageIsRefused(String arguments, String words) throws IOException {
    shell.run("hedgeway " + (arguments == null ? "" : arguments)).expectRefusal(words);
  }

  @Test
  void anOptionThatTheSolverDoesNotReadGetsAWarning() throws IOException {
    Shell.Ended ended = shell.run(Shell.SOLVE + " --solver extensive --set network.cutsets=false");
    Shell.expectIn(ended.expect(0).err(), "network.cutsets has no effect", "benders");
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), Path.of("net.txt"));
    shell.run(Shell.SOLVE + " --out link").expectRefusal("overwrite");
    assertEquals(Shell.SCENARIOS, shell.read("net.txt"));
  }

  @Test
  void encodingsAndBlanksChangeNothing() throws IOException {
    Files.writeString(
        folder.resolve("net.dow"),
        "\uFEFF" + Shell.NETWORK.replace(" ", "\t").replace("\n", "\r\n\r\n"),
        StandardCharsets.UTF_16LE);
    shell.write("net.txt", "\uFEFF" + Shell.SCENARIOS.replace("\n", "\t\r\n"));
    assertEquals(
        69, shell.run(Shell.SOLVE + " --json").json().get("objective").getAsDouble(), 1e-6);
  }

  @Test
  void runningOutOfMemoryGivesTheRemedy() throws IOException {
    Shell.Ended ended =
        shell.run("JAVA_OPTS=-Xmx48m hedgeway generate network --set scenarios=1000000 big.dow");
    assertTrue(ended.expect(1).err().matches("hedgeway: out of memory.*-Xmx.*\n"), ended.err());
  }
}
