package org.hedgeway.cli.internal.host;

import java.util.List;
import org.hedgeway.engine.Stop;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** Turns Ctrl-C and SIGTERM into a request to stop. A second one ends the process at once. */
public final class Interrupts {
  /** Tools such as timeout(1) send one request twice: to the process, and to its group. */
  private static final double ECHO_SECONDS = 0.3;

  private volatile boolean requested;
  private Stop echo = Stop.NEVER;

  private Interrupts() {}

  /** Takes over the signals for the rest of the process's life. */
  public static Stop listen() {
    Interrupts interrupts = new Interrupts();
    SignalHandler handler = _ -> interrupts.receive();
    for (String name : List.of("INT", "TERM")) {
      Signal signal = new Signal(name);
      // A shell starts background jobs with SIGINT ignored, and the JVM leaves such a signal alone.
      if (Signal.handle(signal, handler) == SignalHandler.SIG_IGN) {
        Libc.resetSignal(signal.getNumber());
        Signal.handle(signal, handler);
      }
    }
    return Stop.when(() -> interrupts.requested);
  }

  private synchronized void receive() {
    if (!requested) {
      echo = Stop.after(ECHO_SECONDS);
      requested = true;
    } else if (echo.requested()) {
      Exit.now(Exit.INTERRUPTED);
    }
  }
}
