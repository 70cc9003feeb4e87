package org.hedgeway.ui.solve.internal.settings;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hedgeway.core.run.Request;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.solve.internal.Figures;

/** Writes the command that solves a file as the workbench would, quoted for a shell. */
public enum CommandLine {
  /** For sh, bash and zsh. */
  POSIX("[A-Za-z0-9_/.,:+-][A-Za-z0-9_/.,:+=-]*") {
    @Override
    String escape(String word) {
      return word.replace("'", "'\\''");
    }
  },
  /** For PowerShell, which also ends a string at a typographic single quote. */
  POWERSHELL("--[a-z-]+|[A-Za-z0-9_/\\\\][A-Za-z0-9_/\\\\.:=-]*") {
    @Override
    String escape(String word) {
      return word.replaceAll("['\u2018-\u201b]", "$0$0");
    }
  };

  private final Pattern harmless;

  CommandLine(String harmless) {
    this.harmless = Pattern.compile(harmless);
  }

  abstract String escape(String word);

  /** The shell of this system. */
  public static CommandLine local() {
    return System.getProperty("os.name", "").startsWith("Windows") ? POWERSHELL : POSIX;
  }

  /** The command, without whatever is at its default. */
  public String of(StudyFile file, Request request) {
    Request defaults = Request.defaults();
    List<String> words = new ArrayList<>(List.of("hedgeway", "solve"));
    words.add(path(file.path()));
    if (file.scenarios() instanceof Path scenarios) {
      words.addAll(List.of("--scenarios", path(scenarios)));
    }
    if (!request.solver().equals(defaults.solver())) {
      words.addAll(List.of("--solver", request.solver()));
    }
    if (request.engine() instanceof String engine) {
      words.addAll(List.of("--engine", engine));
    }
    number(words, "--gap", request.gap(), defaults.gap());
    number(words, "--time-limit", request.timeLimit(), defaults.timeLimit());
    number(words, "--threads", request.threads(), defaults.threads());
    number(words, "--seed", request.seed(), defaults.seed());
    request
        .settings()
        .values()
        .forEach((key, value) -> words.addAll(List.of("--set", key + "=" + value)));
    return words.stream()
        .map(word -> harmless.matcher(word).matches() ? word : "'" + escape(word) + "'")
        .collect(Collectors.joining(" "));
  }

  /** A path that cannot be taken for an option or for a file of arguments. */
  private static String path(Path path) {
    String text = path.toString();
    return text.startsWith("-") || text.startsWith("@") ? "./" + text : text;
  }

  private static void number(List<String> words, String flag, double value, double usual) {
    if (value != usual) {
      words.addAll(List.of(flag, Figures.plain(BigDecimal.valueOf(value))));
    }
  }
}
