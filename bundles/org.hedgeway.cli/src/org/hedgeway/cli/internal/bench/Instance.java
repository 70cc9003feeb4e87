package org.hedgeway.cli.internal.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.hedgeway.cli.internal.ProblemFiles;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Request;
import org.hedgeway.model.io.Decoding;

/**
 * A problem of a suite, under the name that its results carry.
 *
 * @param group empty if it is in none
 * @param settings those of its reader and its family
 * @param peerSettings empty if the suite names none
 * @param recipe how it is generated, if it is. It has files only once {@link Generated} names one
 */
record Instance(
    String name,
    String group,
    ProblemFiles files,
    Settings settings,
    List<PeerSetting> peerSettings,
    Optional<Recipe> recipe) {

  /** A family's generator, and the settings of it and of the family. */
  record Recipe(String family, Settings settings) {}

  /**
   * This instance with its relative paths taken from a folder. A setting whose value is a file in
   * that folder is such a path too.
   *
   * @param defaults the settings that hold where it has none of its own
   */
  Instance in(Path folder, Settings defaults) {
    Path scenarios = files.scenarios();
    return new Instance(
        name,
        group,
        new ProblemFiles(
            folder.resolve(files.input()),
            scenarios == null ? null : folder.resolve(scenarios),
            files.format()),
        resolved(settings, folder, defaults),
        peerSettings,
        recipe.map(
            own -> new Recipe(own.family, resolved(own.settings, folder, Settings.DEFAULTS))));
  }

  private static Settings resolved(Settings settings, Path folder, Settings defaults) {
    Settings resolved = defaults;
    for (Map.Entry<String, String> setting : settings.values().entrySet()) {
      Path file = folder.resolve(setting.getValue()).toAbsolutePath().normalize();
      resolved =
          resolved.with(
              setting.getKey(), Files.isRegularFile(file) ? file.toString() : setting.getValue());
    }
    return resolved;
  }

  /** A solver's request with the settings that reading this instance takes. */
  Request request(Request solver) {
    return solver.withSettings(Contender.overlay(solver.settings(), settings));
  }

  /** The input, its scenarios, and the files that its settings name. */
  List<Path> paths() {
    List<Path> paths = new ArrayList<>(files.paths());
    settings.values().values().stream().filter(Instance::isFile).map(Path::of).forEach(paths::add);
    return paths;
  }

  /** Whether the value of a setting is the path of a file. */
  static boolean isFile(String value) {
    return Files.isRegularFile(Path.of(value));
  }

  /** A fault of its settings, with its name. */
  InputException blamed(InputException fault) {
    return new InputException("the instance " + name + ": " + fault.fault(), fault.remedy());
  }

  void requirePresent() {
    for (Path file : files.paths()) {
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file,
            "there is no such file, which the instance " + name + " needs",
            "Point --instances or HEDGEWAY_INSTANCES to the folder of instances.");
      }
    }
  }

  /** A checksum of the recipe or the files, so that no result is reused after they have changed. */
  String checksum() {
    CRC32 sum = new CRC32();
    if (recipe.isPresent()) {
      sum.update(recipe.get().toString().getBytes(StandardCharsets.UTF_8));
      return Long.toHexString(sum.getValue());
    }
    for (Path file : paths()) {
      try (InputStream bytes = new CheckedInputStream(Files.newInputStream(file), sum)) {
        bytes.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw Decoding.unreadable(file, e);
      }
    }
    return Long.toHexString(sum.getValue());
  }
}
