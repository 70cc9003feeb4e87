package org.hedgeway.ui.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.AtomicFiles;
import org.hedgeway.ui.StudyFile;

/**
 * What the workbench remembers for the user. Each change is applied to the file as it is then, so
 * two workbenches keep each other's changes.
 */
public final class Choices {
  private static final int RECENT = 8;

  private final Path file;
  private final Executor writer;
  private final Properties values;

  Choices(Path file, Executor writer) {
    this.file = file;
    this.writer = writer;
    values = load(file);
  }

  public String get(String key, String otherwise) {
    return values.getProperty(key, otherwise);
  }

  public void set(String key, String value) {
    update(properties -> properties.setProperty(key, value));
  }

  /** The files last opened or saved, the latest first. */
  public List<StudyFile> recent() {
    return recent(values);
  }

  public void remember(StudyFile used) {
    update(properties -> {
      List<StudyFile> files = recent(properties);
      files.removeIf(other -> other.path().equals(used.path()));
      files.addFirst(used);
      for (int i = 0; i < Math.min(RECENT, files.size()); i++) {
        properties.setProperty("recent." + i, files.get(i).path().toString());
        properties.setProperty(
            "recent.scenarios." + i, Objects.toString(files.get(i).scenarios(), ""));
      }
    });
  }

  private static List<StudyFile> recent(Properties properties) {
    List<StudyFile> files = new ArrayList<>();
    for (int i = 0; i < RECENT && properties.containsKey("recent." + i); i++) {
      String scenarios = properties.getProperty("recent.scenarios." + i, "");
      try {
        files.add(
            new StudyFile(
                Path.of(properties.getProperty("recent." + i)),
                scenarios.isEmpty() ? null : Path.of(scenarios)));
      } catch (InvalidPathException _) {
        continue;
      }
    }
    return files;
  }

  private void update(Consumer<Properties> change) {
    change.accept(values);
    writer.execute(() -> {
      Properties current = load(file);
      change.accept(current);
      try {
        AtomicFiles.write(Map.of(file, out -> current.store(out, null)));
      } catch (InputException e) {
        ILog.of(Choices.class).warn(e.getMessage());
      }
    });
  }

  /** A file that is missing or damaged has no entries. */
  public static Properties load(Path file) {
    Properties properties = new Properties();
    try (Reader text = Files.newBufferedReader(file)) {
      properties.load(text);
    } catch (IOException | IllegalArgumentException _) {
      properties.clear();
    }
    return properties;
  }
}
