package org.hedgeway.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/** The real pointer and keyboard, worked by xdotool. Points are relative to the control. */
public final class Pointer {
  private static final int DRAG_STEPS = 4;

  private Pointer() {}

  public static void click(Control control, Point at) {
    move(control, at);
    deliver(SWT.MouseUp, "click", "1");
  }

  public static void doubleClick(Control control, Point at) {
    move(control, at);
    deliver(SWT.MouseDoubleClick, "click", "--repeat", "2", "--delay", "40", "1");
  }

  public static void drag(Control control, Point from, Point to) {
    drag(control, from, to, 1);
  }

  /** Each step waits for the control to have seen the one before. */
  public static void drag(Control control, Point from, Point to, int button) {
    move(control, from);
    try {
      xdotool("mousedown", Integer.toString(button));
      Ui.settle();
      for (int step = 1; step <= DRAG_STEPS; step++) {
        move(
            control,
            new Point(
                from.x + (to.x - from.x) * step / DRAG_STEPS,
                from.y + (to.y - from.y) * step / DRAG_STEPS));
      }
    } finally {
      deliver(SWT.MouseUp, "mouseup", Integer.toString(button));
    }
  }

  public static void move(Control control, Point to) {
    Point target = Ui.get(() -> control.toDisplay(to));
    if (!target.equals(Ui.get(() -> Ui.display().getCursorLocation()))) {
      // The step that enters a control may be reported as an entry only, so there are two.
      String y = Integer.toString(target.y);
      String beside = Integer.toString(target.x + 1);
      xdotool("mousemove", beside, y);
      // The first step's event must have passed, or it would be taken for the second one's.
      drain();
      deliver(SWT.MouseMove, "mousemove", Integer.toString(target.x), y);
    }
  }

  /** Presses keys as xdotool names them, such as "ctrl+z" and "Return". */
  public static void keys(String... keys) {
    for (String key : keys) {
      xdotool("key", key);
      drain();
    }
  }

  public static void type(String text) {
    xdotool("type", "--", text);
    drain();
  }

  /** A round trip to the X server brings in all the events that it has sent. */
  private static void drain() {
    Ui.get(() -> Ui.display().getCursorLocation());
    CountDownLatch idle = new CountDownLatch(1);
    Ui.run(() -> Ui.display().timerExec(20, idle::countDown));
    Ui.await("the event queue to empty", () -> idle.getCount() == 0);
    Ui.settle();
  }

  private static void deliver(int event, String... command) {
    AtomicBoolean seen = new AtomicBoolean();
    Listener filter = _ -> seen.set(true);
    Ui.run(() -> Ui.display().addFilter(event, filter));
    try {
      xdotool(command);
      Ui.await("the event of " + List.of(command), seen::get);
    } finally {
      Ui.run(() -> Ui.display().removeFilter(event, filter));
    }
  }

  public static void xdotool(String... arguments) {
    List<String> command = Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList();
    assertEquals(
        0,
        (int) Ui.call(() -> new ProcessBuilder(command).inheritIO().start().waitFor()),
        command.toString());
  }
}
