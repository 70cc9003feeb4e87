package org.hedgeway.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the built product as a user does: as a process, from a folder of the test's own. */
final class Shell {
  static final Path ROOT = Path.of(System.getProperty("hedgeway.root"));

  /**
   * Three arcs and two equally likely demands, 4 and 16. The direct arc a1 (20 to build, 1 a unit)
   * carries 10; the detour a2, a3 (30 to build, 4 a unit) carries 20. The detour alone costs 30 +
   * (16 + 64) / 2 = 70, and both cost 50 + (4 + 34) / 2 = 69.
   */
  static final String NETWORK =
      """
       MULTIGEN.DAT:
      3 3 1
      1 3 1 10 20 1 1
      1 2 2 20 15 1 2
      2 3 2 20 15 1 3
      1 3 10
      """;

  static final String SCENARIOS = "2\n0.5 4\n0.5 16\n";
  static final String SOLVE = "hedgeway solve net.dow --scenarios net.txt";

  private static final int PATIENCE_SECONDS = 180;

  private final Path folder;

  /** A shell in this folder, which gets the files net.dow and net.txt. */
  Shell(Path folder) throws IOException {
    this.folder = folder;
    write("net.dow", NETWORK);
    write("net.txt", SCENARIOS);
    // The first start of a product prepares it and says so, which no test should have to expect.
    if (!Files.exists(product().resolve("cache"))) {
      run("hedgeway --version");
    }
  }

  /** What a command did. */
  record Ended(int code, String out, String err) {
    Ended expect(int expected) {
      assertEquals(expected, code, out + err);
      return this;
    }

    /** Standard output, which must be one strict JSON object from a command that succeeded. */
    JsonObject json() {
      return parse(expect(0).out);
    }

    /** Checks for exit status 2 with these words, and neither a result nor a stack trace. */
    void expectRefusal(String... words) {
      expect(2);
      assertEquals("", out);
      expectIn(err, words);
      assertFalse(err.contains("Exception") || err.contains("\tat "), err);
    }
  }

  /** A command that has been started. */
  record Running(Process process, Path out, Path err) implements AutoCloseable {
    Ended await() throws IOException {
      boolean ended = endsWithin(1000L * PATIENCE_SECONDS);
      close();
      assertTrue(ended, "the command hangs");
      return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    boolean endsWithin(long milliseconds) {
      try {
        return process.waitFor(milliseconds, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }

    /** Waits until standard error holds a match of this regular expression. */
    void awaitError(String regex) throws IOException {
      for (int i = 0; !Pattern.compile(regex).matcher(Files.readString(err)).find(); i++) {
        assertTrue(i < 20 * PATIENCE_SECONDS && !endsWithin(50), Files.readString(err));
      }
    }

    void signal(String name) throws IOException {
      new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().onExit().join();
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  static Path product() throws IOException {
    Path products = ROOT.resolve("releng/org.hedgeway.product/target/products/hedgeway");
    try (Stream<Path> scripts = Files.find(products, 4, (p, a) -> a.isRegularFile())) {
      return scripts.filter(p -> p.endsWith("hedgeway")).findFirst().orElseThrow().getParent();
    }
  }

  static JsonObject parse(String text) {
    Gson strict = new GsonBuilder().setStrictness(Strictness.STRICT).create();
    return strict.fromJson(text, JsonElement.class).getAsJsonObject();
  }

  static void expectIn(String text, String... words) {
    for (String word : words) {
      assertTrue(text.contains(word), "'" + word + "' is not in:\n" + text);
    }
  }

  void write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  Ended run(String script) throws IOException {
    return start(script).await();
  }

  /** Starts a shell script with the product on its PATH. It is passed as a file, in UTF-8. */
  Running start(String script) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "script", ""), script);
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder("sh", file.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(key -> key.matches("HEDGEWAY_.*|.*JAVA.*_OPT.*"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("PATH", product() + ":" + System.getenv("PATH"));
    return new Running(builder.start(), out, err);
  }
}
