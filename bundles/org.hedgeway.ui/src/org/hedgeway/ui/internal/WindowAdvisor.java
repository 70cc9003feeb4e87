package org.hedgeway.ui.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.Topic;

/** The window: its size, its title and its commands. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private final Desk desk;

  WindowAdvisor(IWorkbenchWindowConfigurer configurer, Desk desk) {
    super(configurer);
    this.desk = desk;
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(@Nullable IActionBarConfigurer configurer) {
    return new ActionBarAdvisor(configurer) {
      @Override
      protected void fillCoolBar(@Nullable ICoolBarManager bar) {
        if (bar != null) {
          bar.add(new GroupMarker("files"));
          bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        }
      }
    };
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(
            Math.min(screen.width, size("width", 1440)),
            Math.min(screen.height, size("height", 900))));
    configurer.setTitle("Hedgeway");
    configurer.setShowCoolBar(true);
    configurer.setShowPerspectiveBar(false);
    configurer.setShowStatusLine(true);
    configurer.setShowProgressIndicator(true);
    Themes.choose(desk.choices().get("theme", Themes.SYSTEM));
  }

  private int size(String key, int otherwise) {
    String text = desk.choices().get(key, "");
    return text.matches("[1-9]\\d{2,4}") ? Integer.parseInt(text) : otherwise;
  }

  @Override
  public void postWindowCreate() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    window.getShell().setMinimumSize(640, 400);

    Commands.install(desk, window);
    ActiveStudy.follow(
        window,
        window.getShell(),
        study ->
            getWindowConfigurer()
                .setTitle(
                    study == null
                        ? "Hedgeway"
                        : (study.isDirty() ? "*" : "") + study.title() + " - Hedgeway"),
        Topic.FILE);
  }

  @Override
  public boolean preWindowShellClose() {
    Point size = getWindowConfigurer().getWindow().getShell().getSize();
    desk.choices().set("width", Integer.toString(size.x));
    desk.choices().set("height", Integer.toString(size.y));
    return true;
  }
}
