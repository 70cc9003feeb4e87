package org.hedgeway.smps.internal.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.TextInput;
import org.hedgeway.smps.internal.program.Program;

/** The three files of a stochastic program. */
public record SmpsFiles(Path core, Path time, Path stoch) {
  /** What a file holds. */
  public enum Kind {
    CORE,
    TIME,
    STOCH,
    /** The names of the three files, one to a line. */
    INDEX,
    OTHER
  }

  private static final List<String> CORE_ENDINGS = List.of(".cor", ".core");
  private static final List<String> TIME_ENDINGS = List.of(".tim", ".time");
  private static final List<String> STOCH_ENDINGS = List.of(".sto", ".stoch", ".stoc");

  /** Judges a file, which may be packed, by its first lines that are no comments. */
  public static Kind kind(Path file) {
    List<String> words = new ArrayList<>();
    try (TextInput input = TextInput.openUnpacking(file)) {
      while (words.size() < 4 && input.nextLine()) {
        if (input.field(0).startsWith("*")) {
          continue;
        }
        // Other formats open with lines "KEY : value", and share some keys with MPS.
        if (!words.isEmpty() && input.fields() > 1 && input.field(1).equals(":")) {
          return Kind.OTHER;
        }
        words.add(input.field(0).toUpperCase(Locale.ROOT));
      }
    } catch (InputException e) {
      // What was read before the fault decides. Reading the file will name the fault.
      words.add("");
    }
    if (words.size() == 3
        && file.toString().toLowerCase(Locale.ROOT).endsWith(".smps")
        && !words.contains("ROWS")) {
      return Kind.INDEX;
    }
    boolean named = !words.isEmpty() && words.getFirst().equals("NAME");
    return switch (words.size() > (named ? 1 : 0) ? words.get(named ? 1 : 0) : "") {
      case "ROWS", "OBJSENSE", "OBJSENS", "OBJNAME" -> Kind.CORE;
      case "TIME", "PERIODS" -> Kind.TIME;
      case "STOCH", "INDEP", "BLOCKS", "SCENARIOS" -> Kind.STOCH;
      default -> named && words.contains("ROWS") ? Kind.CORE : Kind.OTHER;
    };
  }

  /**
   * Whether a time or stoch file of the same name is beside a file, and no other core claims it.
   */
  public static boolean hasCompanion(Path core) {
    return beside(core, CORE_ENDINGS).isEmpty()
        && beside(core, TIME_ENDINGS).or(() -> beside(core, STOCH_ENDINGS)).isPresent();
  }

  /**
   * Finds the files that the user did not name.
   *
   * @param input a core file, or an index
   * @throws InputException if one is missing
   */
  public static SmpsFiles find(Path input, @Nullable Path time, @Nullable Path stoch) {
    if (kind(input) == Kind.INDEX) {
      SmpsFiles listed = index(input);
      return new SmpsFiles(
          listed.core, time == null ? listed.time : time, stoch == null ? listed.stoch : stoch);
    }
    Path foundStoch =
        stoch != null
            ? stoch
            : beside(input, STOCH_ENDINGS)
                .orElseThrow(() -> missing(input, "stoch", ".sto", "--scenarios FILE"));
    Path foundTime =
        time != null
            ? time
            : beside(input, TIME_ENDINGS)
                .or(() -> beside(foundStoch, TIME_ENDINGS))
                .orElseThrow(() -> missing(input, "time", ".tim", "--set smps.time=FILE"));
    return new SmpsFiles(input, foundTime, foundStoch);
  }

  /** Reads the program, with its whole distribution. */
  public Program read(Consumer<String> warnings) {
    CoreFile model = CoreReader.read(core, warnings);
    List<String> periods = TimeReader.read(time, model, warnings);
    Program program = Assembly.of(model, periods);
    StochReader.read(stoch, model, program, periods, warnings);
    program.setName(stem(stoch));
    program.setSources(new String[] {core.toString(), time.toString(), stoch.toString()});
    return program;
  }

  /** Reads an MPS file as a program of one stage. */
  public static Program readAlone(Path file, Consumer<String> warnings) {
    Program program = Assembly.of(CoreReader.read(file, warnings), List.of("STAGE1"));
    program.setName(stem(file));
    program.setSources(new String[] {file.toString()});
    return program;
  }

  /** A file's name without its ending, and without .gz after that. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.[^.]*)?(\\.gz)?$", "");
  }

  private static SmpsFiles index(Path file) {
    List<Path> listed = new ArrayList<>();
    try (TextInput input = TextInput.openUnpacking(file)) {
      while (input.nextLine()) {
        if (input.field(0).startsWith("*")) {
          continue;
        }
        String name = input.text().strip();
        Path path = file.resolveSibling(name);
        if (!Files.exists(path)) {
          throw input.error(
              "there is no file '" + name + "'",
              "Name the core, time and stoch files, one to a line.");
        }
        listed.add(path);
      }
    }
    return new SmpsFiles(
        pick(listed, Kind.CORE, 0), pick(listed, Kind.TIME, 1), pick(listed, Kind.STOCH, 2));
  }

  private static Path pick(List<Path> files, Kind kind, int usualPosition) {
    return files.stream()
        .filter(file -> kind(file) == kind)
        .findFirst()
        .orElse(files.get(usualPosition));
  }

  private static Optional<Path> beside(Path file, List<String> endings) {
    for (String ending : endings) {
      for (String packing : List.of("", ".gz", ".GZ")) {
        for (String spelling : List.of(ending, ending.toUpperCase(Locale.ROOT))) {
          Path candidate = file.resolveSibling(stem(file) + spelling + packing);
          if (Files.exists(candidate)) {
            return Optional.of(candidate);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static InputException missing(Path core, String kind, String ending, String flag) {
    return new InputException(
        core,
        "its " + kind + " file " + stem(core) + ending + " is missing",
        "Put it beside the core file, or name it with " + flag + ".");
  }
}
