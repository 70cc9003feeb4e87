package org.hedgeway.cli.internal;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hedgeway.cli.internal.bench.BenchCommand;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.cli.internal.host.Installation;
import org.hedgeway.cli.internal.host.Interrupts;
import org.hedgeway.cli.internal.host.Terminal;
import org.hedgeway.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hedgeway} command: picks the subcommand, and turns faults into exit codes. */
@Command(
    name = "hedgeway",
    description =
        "Decides which links of a network to build before demand is known, and proves how good"
            + " the answer is.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Exit status: 0 for any result, 2 for bad input or usage, 1 for a fault of ours."
    })
public final class Main {
  /** Answers --version. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"hedgeway " + Installation.version()};
    }
  }

  private Main() {}

  /** Runs a command and ends the process. */
  public static void main(String[] arguments) {
    // Picocli would otherwise load the classes of all these, for arguments that we do not have.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|net)\\..*");
    Terminal terminal = Terminal.standard();
    int code = run(new Toolbox(terminal, Interrupts::listen), arguments);
    if (terminal.out().checkError()) {
      terminal.err().println("hedgeway: standard output could not be written.");
      code = Exit.FAULT;
    }
    terminal.err().flush();
    Exit.with(code);
  }

  static int run(Toolbox toolbox, String... arguments) {
    PrintWriter err = toolbox.terminal().err();
    try {
      CommandLine line = commandLine(toolbox, arguments.length == 0 ? "" : arguments[0]);
      if (arguments.length == 0) {
        line.usage(err);
        return Exit.BAD_INPUT;
      }
      return line.setParameterExceptionHandler((e, _) -> misuse(e, err))
          .setExecutionExceptionHandler((e, _, _) -> fault(e, err))
          .execute(arguments);
    } catch (RuntimeException | Error e) {
      return fault(e, err);
    }
  }

  private static CommandLine commandLine(Toolbox toolbox, String first) {
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("solve", new SolveCommand(toolbox));
    commands.put("evaluate", new EvaluateCommand(toolbox));
    commands.put("open", new OpenCommand(toolbox));
    commands.put("convert", new ConvertCommand(toolbox));
    commands.put("generate", new GenerateCommand(toolbox));
    commands.put("solvers", new SolversCommand(toolbox));
    commands.put("bench", new BenchCommand(toolbox));
    commands.put("rehearse", new RehearseCommand(toolbox));
    commands.put("scip-benders", new ScipBendersCommand(toolbox));
    // Reading a command's annotations takes time, so the others are left out once one is named.
    if (commands.containsKey(first)) {
      commands.keySet().retainAll(Set.of(first));
    }
    CommandLine line = new CommandLine(new Main());
    commands.forEach(line::addSubcommand);
    return line.setOut(toolbox.terminal().out())
        .setErr(toolbox.terminal().err())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .registerConverter(
            Double.class, converter(t -> new BigDecimal(t).doubleValue(), "a number"))
        .registerConverter(Integer.class, converter(Integer::valueOf, "a whole number in range"))
        .registerConverter(int.class, converter(Integer::valueOf, "a whole number in range"))
        .registerConverter(Path.class, converter(Main::path, "a file name"))
        .registerConverter(Pattern.class, converter(Pattern::compile, "a regular expression"));
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new InvalidPathException(text, "empty");
    }
    return Path.of(text);
  }

  private static <T> CommandLine.ITypeConverter<T> converter(
      Function<String, T> parser, String kind) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("'" + text + "' is not " + kind);
      }
    };
  }

  private static int misuse(ParameterException e, PrintWriter err) {
    err.println("hedgeway: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  private static int fault(Throwable fault, PrintWriter err) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException) {
        err.println("hedgeway: " + cause.getMessage());
        return Exit.BAD_INPUT;
      }
      if (cause instanceof OutOfMemoryError) {
        err.println(
            "hedgeway: out of memory, with a Java heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Allow more, as in JAVA_OPTS=-Xmx32g, or use fewer scenarios or threads.");
        return Exit.FAULT;
      }
    }
    err.println("hedgeway: a fault of ours, not of your input. Please report what follows.");
    fault.printStackTrace(err);
    return Exit.FAULT;
  }
}
