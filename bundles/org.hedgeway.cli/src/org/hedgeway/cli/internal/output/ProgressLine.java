package org.hedgeway.cli.internal.output;

import java.util.Locale;
import org.hedgeway.cli.internal.host.Terminal;
import org.hedgeway.core.run.Progress;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.engine.Stop;

/** Shows a solve on stderr: one live line on a terminal, else a new line every few seconds. */
public final class ProgressLine implements RunListener, AutoCloseable {
  private static final double SECONDS_BETWEEN_LINES = 3;

  /** Back to the first column, and erase the line. */
  private static final String ERASE = "\r\033[K";

  private final Terminal terminal;
  private final Stop interrupt;
  private int notesToSkip;
  private double nextLine = SECONDS_BETWEEN_LINES;
  private boolean drawn;
  private boolean stopping;

  /** Leaves out the first {@code notesToSkip} notes, which the caller shows elsewhere. */
  public ProgressLine(Terminal terminal, Stop interrupt, int notesToSkip) {
    this.terminal = terminal;
    this.interrupt = interrupt;
    this.notesToSkip = notesToSkip;
  }

  @Override
  public void progress(Progress progress) {
    if (!stopping && interrupt.requested()) {
      stopping = true;
      say("Stopping, to check the best design so far. Ctrl-C again ends at once.");
    }
    if (terminal.live()) {
      draw(line(progress));
    } else if (progress.seconds() >= nextLine) {
      nextLine = progress.seconds() + SECONDS_BETWEEN_LINES;
      say(line(progress));
    }
  }

  @Override
  public void note(String sentence) {
    if (notesToSkip-- <= 0) {
      say(sentence);
    }
  }

  /** Replaces the live line. Only for a terminal. */
  public void draw(String line) {
    terminal.err().append(ERASE).append(line).flush();
    drawn = true;
  }

  /** Takes the live line away. */
  @Override
  public void close() {
    erase();
  }

  private void say(String line) {
    erase();
    terminal.err().println(line);
  }

  private void erase() {
    if (drawn) {
      terminal.err().append(ERASE).flush();
      drawn = false;
    }
  }

  private static String line(Progress progress) {
    return String.format(
        Locale.ROOT,
        "%6.1f s  bound %s  best %s  gap %s",
        progress.seconds(),
        Text.number(progress.bound()),
        Text.number(progress.objective()),
        Text.percent(progress.gap()));
  }
}
