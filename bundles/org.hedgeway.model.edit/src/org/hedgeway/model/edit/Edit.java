package org.hedgeway.model.edit;

import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbstractCommand;

/** One undo step: a script that runs once, when the command is executed, and is replayed later. */
public final class Edit extends AbstractCommand {
  private final Changes changes = new Changes();
  private final Consumer<Changes> script;
  private boolean made;

  /**
   * A command that has not changed anything yet.
   *
   * @param label what follows "Undo" in the menu
   * @param script makes every change through its argument; if it throws, all are taken back
   */
  public Edit(String label, Consumer<Changes> script) {
    super(label);
    this.script = script;
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  /**
   * Makes the changes ahead of the command stack, so that the caller sees what the script throws.
   * If there were any, the command must go to the stack next, which does not make them again.
   *
   * @return whether anything has changed
   */
  public boolean attempt() {
    execute();
    return !changes.isEmpty();
  }

  @Override
  public void execute() {
    if (made) {
      return;
    }
    made = true;
    try {
      script.accept(changes);
    } catch (RuntimeException e) {
      changes.undo();
      throw e;
    }
  }

  @Override
  public void undo() {
    changes.undo();
  }

  @Override
  public void redo() {
    changes.redo();
  }
}
