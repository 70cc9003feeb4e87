package org.hedgeway.cli.internal.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.cli.internal.host.Installation;
import org.hedgeway.core.InputException;
import org.hedgeway.core.run.Request;

/**
 * What a suite file asks for. Its paths are relative to the folder of instances.
 *
 * @param request holds the gap, the time limit and the threads
 * @param warmUps solved in turn for {@code warmUpSeconds} before the warm runs
 */
record Suite(
    Path file,
    Request request,
    List<Mode> modes,
    double warmUpSeconds,
    List<Instance> warmUps,
    List<Instance> instances,
    List<Contender> contenders,
    Classes classes) {
  static final String EXTENSION = ".suite";

  /** Reads a suite file, or else the suite of this name that comes with the product. */
  static Suite find(Path nameOrFile) {
    return SuiteReader.read(
        Files.isRegularFile(nameOrFile) ? nameOrFile : shipped(nameOrFile.toString()));
  }

  /** The file of a suite that comes with the product. */
  static Path shipped(String suite) {
    Path shipped = Installation.home().resolve("benchmarks");
    String[] files = shipped.toFile().list();
    List<String> names =
        Stream.of(files == null ? new String[0] : files)
            .map(name -> name.replace(EXTENSION, ""))
            .sorted()
            .toList();
    if (!names.contains(suite)) {
      throw new InputException(
          "there is no suite '" + suite + "'",
          "Give a suite file, or one of: " + String.join(", ", names) + ".");
    }
    return shipped.resolve(suite + EXTENSION);
  }

  Contender contender(String name) {
    List<String> names = contenders.stream().map(Contender::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "the suite has no contender '" + name + "'",
          (names.isEmpty() ? "Write" : "Name one of " + String.join(", ", names) + "; or write")
              + " --contender '"
              + Contender.LAYOUT
              + "', in quotes.");
    }
    return contenders.get(names.indexOf(name));
  }

  String name() {
    return file.getFileName().toString().replace(EXTENSION, "");
  }
}
