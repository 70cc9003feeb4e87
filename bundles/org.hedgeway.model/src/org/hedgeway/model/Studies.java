package org.hedgeway.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.io.TextInput;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Study;
import org.hedgeway.model.study.StudyFactory;

/**
 * Reads, generates, compiles and writes studies of any family. Every fault of the user's is an
 * {@link InputException}.
 */
public record Studies(List<ProblemFamily> families, List<FileFormat> formats) {
  /** The id of the format that holds a whole study. */
  public static final String FORMAT = "hedgeway";

  /** The ending of its files. */
  public static final String EXTENSION = ".hedgeway";

  /**
   * Reads the extension registry.
   *
   * @param warnings told of each contribution that is left out because it does not load
   */
  public static Studies installed(Consumer<String> warnings) {
    return new Studies(
        Plugins.load("org.hedgeway.model.families", ProblemFamily.class, warnings),
        Plugins.load("org.hedgeway.model.formats", FileFormat.class, warnings));
  }

  /** A new study of a problem. */
  public static Study of(Problem problem) {
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setProblem(problem);
    return study;
  }

  /** A deep copy, without any reference to an element that has left the study. */
  public static Study copy(Study study) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
    Study copy = (Study) copier.copy(study);
    copier.copyReferences();
    copy.getLayout().removeIf(placement -> placement.getElement() == null);
    return copy;
  }

  /** What the study has beside its problem, in the words of {@link FileFormat#omissions}. */
  static List<String> extras(Study study) {
    List<String> extras = new ArrayList<>();
    if (!study.getRuns().isEmpty()) {
      extras.add("the saved runs");
    }
    if (!study.getLayout().isEmpty()) {
      extras.add("the layout of the diagram");
    }
    if (study.getNotes() != null && !study.getNotes().isBlank()) {
      extras.add("the notes");
    }
    if (study.getProblem().getSampling() != null) {
      extras.add("the distribution that the scenarios were drawn from");
    }
    return extras;
  }

  /** Reads a study in the format with this id, or else in the one that its content shows. */
  public Study read(
      Path input,
      @Nullable Path scenarios,
      @Nullable String formatId,
      Settings settings,
      Consumer<String> warnings) {
    return format(input, formatId).read(input, scenarios, settings, warnings);
  }

  /** The options of reading this input and of compiling the study that it gave. */
  public List<Option<?>> options(Path input, @Nullable String formatId, Study study) {
    List<Option<?>> options = new ArrayList<>(format(input, formatId).options());
    options.addAll(family(study).options());
    return options;
  }

  /** Validates the study's problem and formulates it. */
  public StochasticProgram compile(Study study, Settings settings) {
    return family(study).compile(study.getProblem(), settings);
  }

  /** The options of a family's generator. */
  public List<Option<?>> generatorOptions(String familyId) {
    return family(familyId).generatorOptions();
  }

  /** Makes a random study, refusing any setting that is not one of the generator's options. */
  public Study generate(String familyId, Settings settings) {
    settings.validate(generatorOptions(familyId));
    return of(family(familyId).generate(settings));
  }

  /**
   * Writes a study in the format that the output's extension names.
   *
   * @return the files written, with the output first
   */
  public List<Path> write(Study study, Path output) {
    return writer(output).write(study, output);
  }

  /** The format that the output's extension names. */
  public FileFormat writer(Path output) {
    String name = output.toString().toLowerCase(Locale.ROOT);
    List<String> known = new ArrayList<>();
    for (FileFormat format : formats) {
      if (format.extensions().stream().anyMatch(name::endsWith)) {
        return format;
      }
      known.addAll(format.extensions());
    }
    throw new InputException(
        output,
        "the extension names no format that can be written",
        "End the name with one of: " + String.join(", ", known) + ".");
  }

  private ProblemFamily family(String id) {
    return Plugins.find(families, "problem family", id);
  }

  private ProblemFamily family(Study study) {
    Problem problem = study.getProblem();
    if (problem == null) {
      throw new InputException("the study holds no problem", "Add or import one.");
    }
    for (ProblemFamily family : families) {
      if (family.accepts(problem)) {
        return family;
      }
    }
    throw new InputException(
        "no plugin handles problems of the kind " + problem.eClass().getName(),
        "Install the plugin that made this study.");
  }

  /** The format with this id, or else the one that the content of the input shows. */
  public FileFormat format(Path input, @Nullable String id) {
    if (id != null) {
      return Plugins.find(formats, "format", id);
    }
    boolean folder = Files.isDirectory(input);
    List<String> head = folder ? List.of() : TextInput.head(input);
    boolean scenarios = false;
    for (FileFormat format : formats) {
      FileFormat.Match match = format.recognise(input, head);
      if (match == FileFormat.Match.PROBLEM) {
        return format;
      }
      scenarios |= match == FileFormat.Match.SCENARIOS;
    }
    if (scenarios) {
      throw new InputException(
          input,
          "this looks like a scenario file, not a problem",
          "Give the problem's file as the input, and this one with --scenarios.");
    }
    throw unrecognised(input, head.isEmpty());
  }

  private InputException unrecognised(Path input, boolean noText) {
    try (TextInput text = TextInput.open(input)) {
      // Reading names the fault of a folder, of an empty file, and of binary data on any line.
      text.expectLine("a problem");
      long first = text.lineNumber();
      boolean more = noText;
      while (more) {
        more = text.nextLine();
      }
      String known = formats.stream().map(FileFormat::id).collect(Collectors.joining(", "));
      return new InputException(
          input,
          first,
          "the format is not recognised",
          "Give a file in one of these formats: "
              + known
              + ". If it is one, name it with --format to see what is wrong.");
    }
  }
}
