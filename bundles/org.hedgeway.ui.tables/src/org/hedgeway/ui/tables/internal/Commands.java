package org.hedgeway.ui.tables.internal;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.services.IServiceLocator;
import org.hedgeway.ui.tables.internal.grid.Grid;

/** Small helpers for handlers and actions. */
public final class Commands {
  private Commands() {}

  public static IHandler handler(Runnable action) {
    return new AbstractHandler() {
      @Override
      public @Nullable Object execute(@Nullable ExecutionEvent event) {
        action.run();
        return null;
      }
    };
  }

  public static Action action(String text, boolean enabled, Runnable body) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            body.run();
          }
        };
    action.setEnabled(enabled);
    return action;
  }

  /**
   * Writes a cell that is still being edited before a command, such as Save or Solve, reads the
   * study. Neither a menu nor a key takes the focus from the cell.
   */
  public static void finishEditingFirst(Grid grid, IServiceLocator services) {
    ICommandService commands = Objects.requireNonNull(services.getService(ICommandService.class));
    IExecutionListener listener =
        new IExecutionListener() {
          @Override
          public void preExecute(@Nullable String id, @Nullable ExecutionEvent event) {
            if (id != null && grid.isEditing() && !id.startsWith("org.eclipse.ui.edit.")) {
              grid.finishEditing();
            }
          }

          @Override
          public void notHandled(@Nullable String id, @Nullable NotHandledException e) {}

          @Override
          public void postExecuteFailure(@Nullable String id, @Nullable ExecutionException e) {}

          @Override
          public void postExecuteSuccess(@Nullable String id, @Nullable Object result) {}
        };
    commands.addExecutionListener(listener);
    grid.addDisposeListener(_ -> commands.removeExecutionListener(listener));
  }
}
