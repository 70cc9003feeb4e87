package org.hedgeway.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.cli.internal.output.Picture;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.AtomicFiles;
import picocli.CommandLine.Option;

/** The arguments that ask for more than the usual tables. */
final class ReportArguments {
  @Option(
      names = "--bounds",
      description =
          "Compare the bounds with the best known values. Default: if a solver is not exact.")
  private boolean bounds;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write every run to a CSV file.")
  private @Nullable Path csv;

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description = "Draw the performance profile in a .svg or .png file; may be repeated.")
  private List<Path> profiles = new ArrayList<>();

  /** Refuses, before the work is done, a file that cannot be written or is in use otherwise. */
  void check(List<Path> inUse) throws IOException {
    List<Path> files = new ArrayList<>(profiles);
    if (csv instanceof Path file) {
      files.add(file);
    }
    List<Path> taken = new ArrayList<>(inUse);
    for (Path file : files) {
      if (taken.stream().anyMatch(other -> same(file, other))) {
        throw new InputException(
            file, "the benchmark uses this file for something else", "Choose another name.");
      }
      AtomicFiles.requireWritable(file);
      taken.add(file);
    }
    Picture sample = new Picture(1, 1);
    sample.text(0, 0, "x", 1, Picture.Anchor.START);
    for (Path file : profiles) {
      bytes(sample, file);
    }
  }

  String summary(Standings standings) {
    boolean byBounds = bounds || !standings.contenders().stream().allMatch(Series::exact);
    return TimeSummary.of(standings) + (byBounds ? BoundSummary.of(standings) : "");
  }

  void write(String title, Standings standings) throws IOException {
    if (csv instanceof Path file) {
      AtomicFiles.write(file, CsvFile.of(standings));
    }
    for (Path file : profiles) {
      AtomicFiles.write(file, bytes(Profile.of(title, standings), file));
    }
  }

  private static byte[] bytes(Picture picture, Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      return picture.svg();
    }
    if (!name.endsWith(".png")) {
      throw new InputException(file, "this is no kind of picture", "End the name in .svg or .png.");
    }
    try {
      return picture.png();
    } catch (LinkageError | InternalError | RuntimeException noFonts) {
      throw new InputException(
          file,
          "Java cannot draw text on this system (" + noFonts + ")",
          "Install fontconfig and a font, or end the name in .svg.");
    }
  }

  private static boolean same(Path first, Path second) {
    try {
      return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize())
          || Files.isSameFile(first, second);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
