package org.hedgeway.smps.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;
import org.hedgeway.smps.internal.read.SmpsFiles;
import org.hedgeway.smps.internal.write.ExtensiveWriter;

/** One deterministic model: the extensive form of a problem when written. */
public final class MpsFormat extends ProgramFormat {
  @Override
  public String id() {
    return "mps";
  }

  @Override
  public String description() {
    return "One linear or mixed-integer model. A problem is written as its extensive form.";
  }

  /** The content does not tell a whole model from a core, so SMPS decides unless this is named. */
  @Override
  public Match recognise(Path input, List<String> head) {
    return Match.NONE;
  }

  @Override
  public Study read(
      Path input, @Nullable Path scenarios, Settings settings, Consumer<String> warnings) {
    if (scenarios != null) {
      throw new InputException(
          input,
          "an MPS model has no scenarios",
          "Leave out the scenario file, or use the format smps.");
    }
    return Studies.of(SmpsFiles.readAlone(input, warnings));
  }

  @Override
  public List<String> extensions() {
    return List.of(".mps");
  }

  @Override
  public List<String> omissions(Study study) {
    List<String> lost = new ArrayList<>(super.omissions(study));
    lost.add("the stages and scenarios apart from each other");
    return lost;
  }

  @Override
  public List<Path> write(Study study, Path output) {
    ExtensiveWriter.write(formulate(study, List.of(output)), output);
    return List.of(output);
  }
}
