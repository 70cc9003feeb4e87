package org.hedgeway.smps.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseFormula;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.smps.internal.read.SmpsFiles;

/** What SMPS and MPS share: they hold the formulation of a problem of any family. */
abstract class ProgramFormat implements FileFormat {
  @Override
  public List<String> omissions(Study study) {
    List<String> lost = new ArrayList<>(FileFormat.super.omissions(study));
    if (!(study.getProblem() instanceof Program)) {
      lost.add("the problem as such, but only its columns and rows");
    }
    return lost;
  }

  /**
   * Formulates a problem for writing to these files, none of which may be one that it came from.
   */
  static StochasticProgram formulate(Study study, List<Path> outputs) {
    if (study.getProblem() instanceof Program program) {
      for (Path output : outputs) {
        if (Stream.of(program.getSources()).anyMatch(source -> same(Path.of(source), output))) {
          throw new InputException(
              output,
              "the program was read from this file, which would be overwritten",
              "Choose another name or folder.");
        }
      }
    }
    // Whoever read the study has reported the plugins that do not load.
    StochasticProgram program = Studies.installed(_ -> {}).compile(study, Settings.DEFAULTS);
    if (program.structure(RecourseFormula.class).isPresent()) {
      throw new InputException(
          outputs.getFirst(),
          "this format cannot hold the problem, whose recourse is a formula and not a linear program",
          "Save it as a " + Studies.EXTENSION + " file.");
    }
    return program;
  }

  private static boolean same(Path source, Path output) {
    try {
      return Files.exists(output) && Files.isSameFile(source, output);
    } catch (IOException e) {
      return false;
    }
  }

  static SmpsFiles.Kind kind(Path input) {
    return Files.isRegularFile(input) ? SmpsFiles.kind(input) : SmpsFiles.Kind.OTHER;
  }

  /** Whether a file's name says that it is MPS, and nothing beside it says that it is a core. */
  static boolean standsAlone(Path input) {
    return input.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.mps(\\.gz)?")
        && !SmpsFiles.hasCompanion(input);
  }
}
