package org.hedgeway.smps.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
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

  static StochasticProgram formulate(Study study) {
    // Whoever read the study has reported the plugins that do not load.
    return Studies.installed(_ -> {}).compile(study, Settings.DEFAULTS);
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
