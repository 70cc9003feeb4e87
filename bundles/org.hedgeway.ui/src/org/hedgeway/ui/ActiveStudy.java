package org.hedgeway.ui;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;

/** The study whose editor is in front. */
public final class ActiveStudy {
  private ActiveStudy() {}

  /** Null if no study is in front. */
  public static @Nullable StudyContext of(@Nullable IWorkbenchWindow window) {
    IWorkbenchPage page = window == null ? null : window.getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    return editor != null
            && editor.getAdapter(StudyContext.class) instanceof StudyContext context
            && !context.isClosed()
        ? context
        : null;
  }

  /**
   * Tells the listener the active study now, whenever another or none becomes active, and whenever
   * one of these topics changes in the active one, until the owner is disposed.
   */
  public static void follow(
      IWorkbenchWindow window,
      Widget owner,
      Consumer<@Nullable StudyContext> listener,
      Topic... topics) {
    Follower follower = new Follower(window, owner, listener, topics);
    window.getPartService().addPartListener(follower);
    owner.addDisposeListener(_ -> window.getPartService().removePartListener(follower));
    follower.turnTo(of(window));
  }

  private static final class Follower implements IPartListener2 {
    private final IWorkbenchWindow window;
    private final Widget owner;
    private final Consumer<@Nullable StudyContext> listener;
    private final Topic[] topics;
    private final Set<StudyContext> heard = new HashSet<>();
    private @Nullable StudyContext current;

    Follower(
        IWorkbenchWindow window,
        Widget owner,
        Consumer<@Nullable StudyContext> listener,
        Topic[] topics) {
      this.window = window;
      this.owner = owner;
      this.listener = listener;
      this.topics = topics;
    }

    @Override
    public void partActivated(@Nullable IWorkbenchPartReference part) {
      update();
    }

    @Override
    public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
      update();
    }

    @Override
    public void partClosed(@Nullable IWorkbenchPartReference part) {
      // The page still calls the closing editor active.
      owner.getDisplay().asyncExec(this::update);
    }

    private void update() {
      heard.removeIf(StudyContext::isClosed);
      if (!owner.isDisposed() && of(window) != current) {
        turnTo(of(window));
      }
    }

    void turnTo(@Nullable StudyContext context) {
      current = context;
      if (context != null && heard.add(context)) {
        context.listen(
            owner,
            () -> {
              if (current == context) {
                listener.accept(context);
              }
            },
            topics);
      }
      listener.accept(context);
    }
  }
}
