package org.hedgeway.ui.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/**
 * Runs the workbench. Its arguments are {@code input=FILE}, {@code scenarios=FILE} and {@code
 * format=ID}, all optional. It returns an exit code, or the reason why there can be no window.
 */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) throws IOException {
    Map<String, String> arguments = new HashMap<>();
    if (context != null
        && context.getArguments().get(IApplicationContext.APPLICATION_ARGS)
            instanceof String[] words) {
      for (String word : words) {
        String[] pair = word.split("=", 2);
        arguments.put(pair[0], pair[pair.length - 1]);
      }
    }
    // SWT would complain on the console wherever it finds no session manager.
    System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    // Disabled icons fade. The default would lighten them, so that they stand out in the dark.
    System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
    Display.setAppName("Hedgeway");
    Display display;
    try {
      display = new Display();
    } catch (SWTError | UnsatisfiedLinkError e) {
      return "the workbench cannot open a window (" + e.getMessage() + ")";
    }
    Session session = Session.begin();
    Location workspace = Platform.getInstanceLocation();
    if (!workspace.isSet()) {
      workspace.set(session.folder().resolve("workspace").toFile().toURI().toURL(), false);
    }
    display.setWarnings(false);
    Desk desk = new Desk(session);
    int code = PlatformUI.createAndRunWorkbench(display, new Advisor(desk, arguments));
    display.dispose();
    if (code != PlatformUI.RETURN_OK) {
      return 1;
    }
    desk.close();
    return EXIT_OK;
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().asyncExec(workbench::close);
    }
  }
}
