package org.hedgeway.smps.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;
import org.hedgeway.smps.internal.family.IndependentStages;
import org.hedgeway.smps.internal.family.ProgramRules;
import org.hedgeway.smps.internal.family.Samples;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.smps.internal.read.SmpsFiles;
import org.hedgeway.smps.internal.write.SmpsWriter;

/** A stochastic program as a core, a time and a stoch file. */
public final class SmpsFormat extends ProgramFormat {
  private static final Option<String> TIME =
      Option.text(
          "smps.time", "", "The time file. By default it is the .tim file beside the core file.");

  @Override
  public String id() {
    return "smps";
  }

  @Override
  public String description() {
    return "Any stochastic program, as a core, a time and a stoch file.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TIME, Samples.COUNT, Samples.SEED);
  }

  @Override
  public Match recognise(Path input, List<String> head) {
    return switch (kind(input)) {
      case CORE, INDEX, TIME -> Match.PROBLEM;
      case STOCH -> Match.SCENARIOS;
      case OTHER -> Match.NONE;
    };
  }

  @Override
  public Study read(
      Path input, @Nullable Path scenarios, Settings settings, Consumer<String> warnings) {
    if (kind(input) == SmpsFiles.Kind.TIME) {
      throw new InputException(
          input,
          "this is a time file, not a core file",
          "Give the core file as the input, and this one with --set smps.time=FILE.");
    }
    Path time = time(settings);
    Program program;
    if (scenarios == null && time == null && standsAlone(input)) {
      warnings.accept(
          input
              + ": there is no time file or stoch file beside it, so it is read as a deterministic model.");
      program = SmpsFiles.readAlone(input, warnings);
    } else {
      program = SmpsFiles.find(input, time, scenarios).read(warnings);
    }
    if (Samples.wanted(program, settings)) {
      Samples.draw(program, settings.get(Samples.COUNT), settings.get(Samples.SEED));
    }
    return Studies.of(program);
  }

  private static @Nullable Path time(Settings settings) {
    try {
      return settings.get(TIME).isEmpty() ? null : Path.of(settings.get(TIME));
    } catch (InvalidPathException e) {
      throw new InputException("smps.time is not a file name", "Correct it.");
    }
  }

  @Override
  public List<String> extensions() {
    return List.of(".cor", ".smps");
  }

  @Override
  public List<String> omissions(Study study) {
    List<String> lost = new ArrayList<>(super.omissions(study));
    if (study.getProblem() instanceof Program program) {
      ProgramRules.check(program);
      if (program.getStages().size() > 2 && !IndependentStages.holdIn(program)) {
        lost.add("its tree in a form that SCIP reads rightly (give SCIP an .mps file)");
      }
    }
    return lost;
  }

  @Override
  public List<Path> companions(Study study, Path output) {
    SmpsFiles files = files(output);
    return Stream.of(files.core(), files.time(), files.stoch())
        .filter(file -> !file.equals(output))
        .toList();
  }

  @Override
  public List<Path> write(Study study, Path output) {
    List<Path> outputs =
        Stream.concat(Stream.of(output), companions(study, output).stream()).toList();
    SmpsWriter.write(formulate(study, outputs), files(output), output);
    return outputs;
  }

  private static SmpsFiles files(Path output) {
    String stem = SmpsFiles.stem(output);
    boolean index = output.toString().toLowerCase(Locale.ROOT).endsWith(".smps");
    return new SmpsFiles(
        index ? output.resolveSibling(stem + ".cor") : output,
        output.resolveSibling(stem + ".tim"),
        output.resolveSibling(stem + ".sto"));
  }
}
