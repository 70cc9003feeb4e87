package org.hedgeway.cli.internal.host;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.runnable.ApplicationLauncher;
import org.eclipse.osgi.service.runnable.ParameterizedRunnable;
import org.hedgeway.core.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Runs the Eclipse application of the product on this thread, as the window systems demand. */
public final class Desktop implements ApplicationLauncher {
  private volatile @Nullable ParameterizedRunnable application;

  private Desktop() {}

  /** Returns the exit code once the window has been closed. */
  public static int run(List<String> arguments) throws Exception {
    if (System.getProperty("os.name").equals("Linux")
        && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty())) {
      throw noDisplay("there is no display for the workbench");
    }
    Desktop desktop = new Desktop();
    Bundle own = FrameworkUtil.getBundle(Desktop.class);
    own.start(Bundle.START_TRANSIENT);
    own.getBundleContext().registerService(ApplicationLauncher.class, desktop, null);
    ParameterizedRunnable workbench = desktop.application;
    if (workbench == null) {
      throw new InputException("the workbench is not installed", "Install the complete product.");
    }
    return switch (workbench.run(arguments.toArray(String[]::new))) {
      case Integer code -> code;
      case String reason -> throw noDisplay(reason);
      case null, default -> Exit.FAULT;
    };
  }

  private static InputException noDisplay(String fault) {
    return new InputException(
        fault, "Start it from a desktop with GTK 3, or use 'hedgeway solve', which needs none.");
  }

  @Override
  public void launch(@Nullable ParameterizedRunnable runnable, @Nullable Object context) {
    application = runnable;
  }

  @Override
  public void shutdown() {
    // The process ends when the application returns.
  }
}
