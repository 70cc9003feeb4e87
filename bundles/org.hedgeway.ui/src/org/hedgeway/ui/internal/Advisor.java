package org.hedgeway.ui.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.internal.files.Opener;
import org.hedgeway.ui.internal.files.Recovery;

/** Sets the workbench up, opens what was asked for, and catches what the event loop throws. */
final class Advisor extends WorkbenchAdvisor {
  private final Desk desk;
  private final Map<String, String> arguments;

  Advisor(Desk desk, Map<String, String> arguments) {
    this.desk = desk;
    this.arguments = arguments;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.hedgeway.ui.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      @Nullable IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(Objects.requireNonNull(configurer), desk);
  }

  @Override
  public void postStartup() {
    Opener opener = new Opener(desk);
    String input = arguments.get("input");
    if (input == null) {
      StartPage.open(desk);
    } else {
      Path scenarios =
          arguments.containsKey("scenarios") ? Path.of(arguments.get("scenarios")) : null;
      opener.open(new StudyFile(Path.of(input), scenarios), arguments.get("format"));
    }
    Recovery.offer(desk);
    if (!desk.leftOut().isEmpty()) {
      Display.getCurrent().asyncExec(() -> Desk.warn("Plugins Left Out", desk.leftOut()));
    }
  }

  @Override
  public void eventLoopException(@Nullable Throwable fault) {
    if (fault != null) {
      Faults.report("Something Went Wrong", fault);
    }
  }
}
