package org.hedgeway.ui.solve.internal.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.run.Request;
import org.hedgeway.ui.internal.forms.OptionField;
import org.hedgeway.ui.solve.internal.Figures;

/** The settings that every solver has: when to stop, and what to work with. */
final class LimitsForm {
  private static final Request DEFAULTS = Request.defaults();

  /** Seconds that stand for no limit, since an option's range is finite. */
  private static final double NO_LIMIT = 1e9;

  private final OptionField gap;
  private final OptionField timeLimit;
  private final OptionField threads;
  private final OptionField seed;
  private final Combo engine;

  /** Adds its rows to a grid of three columns. */
  LimitsForm(Composite grid, List<String> engines, Runnable changed) {
    String gapHelp = "Stop when the design is proven this close to the best.";
    double percent = Double.parseDouble(percent(DEFAULTS.gap()));
    gap = new OptionField(grid, "Gap (%)", Option.number("gap", percent, 0, 99, gapHelp), changed);
    String timeHelp = "Stop after this long, with the best design so far.";
    timeLimit =
        new OptionField(
            grid,
            "Time limit (seconds)",
            Option.number("time", NO_LIMIT, 0, NO_LIMIT, timeHelp),
            changed);
    timeLimit.placeholder("none");
    String threadsHelp = "The most threads to work on.";
    threads =
        new OptionField(
            grid,
            "Threads",
            Option.integer("threads", DEFAULTS.threads(), 1, 1024, threadsHelp),
            changed);
    String seedHelp = "The same seed and threads give the same design.";
    seed =
        new OptionField(
            grid,
            "Seed",
            Option.integer("seed", DEFAULTS.seed(), 0, Integer.MAX_VALUE, seedHelp),
            changed);
    new Label(grid, SWT.NONE).setText("Engine");
    engine = new Combo(grid, SWT.READ_ONLY);
    engine.add("best suited");
    engines.forEach(engine::add);
    engine.addListener(SWT.Selection, _ -> changed.run());
    GridDataFactory.fillDefaults().hint(130, SWT.DEFAULT).indent(8, 0).applyTo(engine);
    new Label(grid, SWT.NONE).setText("The library that solves the linear programs.");
  }

  List<OptionField> fields() {
    return List.of(gap, timeLimit, threads, seed);
  }

  void show(Request request) {
    double seconds = request.timeLimit();
    gap.show(percent(request.gap()));
    timeLimit.show(Double.isFinite(seconds) ? Figures.plain(BigDecimal.valueOf(seconds)) : "");
    threads.show(String.valueOf(request.threads()));
    seed.show(String.valueOf(request.seed()));
    engine.select(request.engine() instanceof String id ? Math.max(0, engine.indexOf(id)) : 0);
  }

  /** The request for these values, all of which are valid. */
  Request read() {
    return DEFAULTS
        .withGap(number(gap).map(v -> v.movePointLeft(2).doubleValue()).orElse(DEFAULTS.gap()))
        .withTimeLimit(number(timeLimit).map(BigDecimal::doubleValue).orElse(DEFAULTS.timeLimit()))
        .withThreads(number(threads).map(BigDecimal::intValue).orElse(DEFAULTS.threads()))
        .withSeed(number(seed).map(BigDecimal::intValue).orElse(DEFAULTS.seed()))
        .withEngine(engine.getSelectionIndex() > 0 ? engine.getText() : null);
  }

  private static Optional<BigDecimal> number(OptionField field) {
    return Optional.of(field.value()).filter(text -> !text.isEmpty()).map(BigDecimal::new);
  }

  private static String percent(double share) {
    return Figures.plain(BigDecimal.valueOf(share).movePointRight(2));
  }
}
