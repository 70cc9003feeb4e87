package org.hedgeway.cli.internal.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hedgeway.core.Extension;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Engine;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.Studies;

/** Everything installed, with its declared options: as text, as JSON and as a reference page. */
public final class Catalogue {
  private static final int WIDTH = 100;

  private record Entry(String name, String description, List<Option<?>> options) {}

  private final Plugins plugins;
  private final Map<String, List<Entry>> sections = new LinkedHashMap<>();

  public Catalogue(Plugins plugins, Studies studies) {
    this.plugins = plugins;
    for (Solver solver : plugins.solvers()) {
      String kind = solver.exact() ? " Exact." : " Not exact: it may end with a gap.";
      add("Solvers", new Entry(solver.id(), solver.description() + kind, solver.options()));
    }
    addAll("Cut separators", plugins.separators());
    addAll("Heuristics", plugins.heuristics());
    addAll("Scenario executors", plugins.executors());
    List<Option<?>> common = new ArrayList<>(new Runner(plugins).options("auto"));
    sections.values().forEach(all -> all.forEach(entry -> common.removeAll(entry.options())));
    add("Every solve", new Entry("kernel", "Runs the solver and checks its result.", common));
    addAll("File formats", studies.formats());
    addAll("Problem families", studies.families());
    for (ProblemFamily family : studies.families()) {
      if (!family.generatorOptions().isEmpty()) {
        String description = "Writes a random problem of this family.";
        add(
            "Generators",
            new Entry("generate " + family.id(), description, family.generatorOptions()));
      }
    }
  }

  public JsonArray solversJson() {
    JsonArray solvers = new JsonArray();
    for (Solver solver : plugins.solvers()) {
      JsonObject json = new JsonObject();
      json.addProperty("id", solver.id());
      json.addProperty("exact", solver.exact());
      json.addProperty("description", solver.description());
      JsonArray options = new JsonArray();
      solver.options().forEach(option -> options.add(json(option)));
      json.add("options", options);
      solvers.add(json);
    }
    return solvers;
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    sections.forEach((title, entries) -> {
      text.append(title).append('\n');
      for (Entry entry : entries) {
        wrap(text, 2, entry.name() + ": " + entry.description());
        for (Option<?> option : entry.options()) {
          wrap(text, 6, "--set " + option.key() + "=" + option.defaultText());
          wrap(text, 10, option.help() + " Takes " + option.range() + ".");
        }
      }
      text.append('\n');
    });
    return text.append("Engines: ").append(engines()).append('\n').toString();
  }

  public String markdown() {
    StringBuilder page = new StringBuilder("# Options\n\n");
    page.append("Give an option as `--set KEY=VALUE`. The solver `auto` accepts those of every")
        .append(" solver.\nThis page is the output of `./hedgeway solvers --markdown`.\n");
    sections.forEach((title, entries) -> {
      page.append("\n## ").append(title).append('\n');
      for (Entry entry : entries) {
        page.append("\n### `" + entry.name() + "`\n\n" + entry.description() + "\n");
        if (!entry.options().isEmpty()) {
          page.append("\n| Key | Default | Values | Meaning |\n|---|---|---|---|\n");
          entry.options().forEach(option -> page.append(row(option)));
        }
      }
    });
    return page.toString();
  }

  private String engines() {
    return plugins.engines().stream().map(Engine::id).collect(Collectors.joining(", "));
  }

  private void addAll(String section, List<? extends Extension> extensions) {
    extensions.forEach(e -> add(section, new Entry(e.id(), e.description(), e.options())));
  }

  private void add(String section, Entry entry) {
    sections.computeIfAbsent(section, _ -> new ArrayList<>()).add(entry);
  }

  private static JsonObject json(Option<?> option) {
    JsonObject json = new JsonObject();
    json.addProperty("key", option.key());
    json.addProperty("type", option.type().name().toLowerCase(Locale.ROOT));
    json.addProperty("default", option.defaultText());
    json.addProperty("range", option.range());
    json.addProperty("help", option.help());
    return json;
  }

  private static String row(Option<?> option) {
    return Stream.of("`" + option.key() + "`", option.defaultText(), option.range(), option.help())
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static void wrap(StringBuilder text, int indent, String sentence) {
    StringBuilder line = new StringBuilder();
    for (String word : sentence.split(" ")) {
      if (!line.isEmpty() && indent + line.length() + word.length() >= WIDTH) {
        text.append(line.toString().indent(indent));
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    text.append(line.toString().indent(indent));
  }
}
