package org.hedgeway.ui.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.hedgeway.model.Fingerprint;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.Study;
import org.hedgeway.model.study.StudyPackage;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.Topic;

/** The state of one study while its editor is open. */
public final class OpenStudy implements StudyContext {
  private final Studies studies;
  private final Study study;
  private final Listeners listeners = new Listeners();
  private final ComposedAdapterFactory providers = new ItemProviders();
  private final BasicCommandStack stack = new ReportingStack();
  private final AdapterFactoryEditingDomain domain =
      new AdapterFactoryEditingDomain(providers, stack);
  private Origin origin;
  private Object savedVersion = this;
  private @Nullable String fingerprint;
  private List<EObject> selection = List.of();
  private Shown shown;
  private Consumer<EObject> revealer = _ -> {};
  private boolean closed;

  public OpenStudy(Studies studies, Study study, Origin origin) {
    this.studies = studies;
    this.study = study;
    this.origin = origin;
    shown = Shown.NOTHING.withRun(study.getRuns().isEmpty() ? null : study.getRuns().getLast());
    ResourceImpl resource = new ResourceImpl(URI.createURI("hedgeway:/study"));
    resource.getContents().add(study);
    domain.getResourceSet().getResources().add(resource);
    study.eAdapters().add(new Watcher());
    stack.addCommandStackListener(_ -> afterCommand());
  }

  @Override
  public Study study() {
    return study;
  }

  @Override
  public Studies studies() {
    return studies;
  }

  @Override
  public AdapterFactoryEditingDomain domain() {
    return domain;
  }

  @Override
  public void execute(Command command) {
    stack.execute(command);
  }

  @Override
  public void change(String label, Runnable edit) {
    RecordedEdit made = RecordedEdit.make(label, study, edit);
    if (made != null) {
      execute(made);
    }
  }

  @Override
  public String newId() {
    return "e" + Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
  }

  @Override
  public Study snapshot() {
    return Studies.of(EcoreUtil.copy(problem()));
  }

  @Override
  public String fingerprint() {
    String known = fingerprint;
    if (known == null) {
      known = Fingerprint.of(problem());
      fingerprint = known;
    }
    return known;
  }

  @Override
  public List<EObject> selection() {
    return selection;
  }

  @Override
  public void select(List<? extends EObject> objects) {
    if (!selection.equals(objects)) {
      selection = List.copyOf(objects);
      listeners.changed(Topic.SELECTION);
    }
  }

  @Override
  public void reveal(EObject object) {
    select(List.of(object));
    revealer.accept(object);
  }

  void revealWith(Consumer<EObject> editor) {
    revealer = editor;
  }

  @Override
  public Shown shown() {
    return shown;
  }

  @Override
  public void show(Shown wanted) {
    if (!shown.equals(wanted)) {
      shown = wanted;
      listeners.changed(Topic.SHOWN);
    }
  }

  @Override
  public String title() {
    return origin.title();
  }

  @Override
  public @Nullable StudyFile file() {
    return origin.file();
  }

  public Origin origin() {
    return origin;
  }

  /** Stands for the present content: the same again after an edit has been undone. */
  public Object version() {
    Command last = stack.getUndoCommand();
    return last == null ? this : last;
  }

  /** Notes which {@link #version} is in the file. */
  public void saved(Object version, Origin place) {
    savedVersion = version;
    origin = place;
    listeners.changed(Topic.FILE);
  }

  /** Notes that no version is in the file. */
  public void markUnsaved() {
    saved(new Object(), origin);
  }

  @Override
  public boolean isDirty() {
    return version() != savedVersion;
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  void close() {
    closed = true;
    listeners.clear();
    providers.dispose();
  }

  @Override
  public void listen(Widget owner, Runnable listener, Topic... topics) {
    listeners.add(owner, listener, topics);
  }

  private void afterCommand() {
    select(selection.stream().filter(this::holds).toList());
    Run run = shown.run();
    if (run != null && !holds(run)) {
      show(shown.withRun(study.getRuns().isEmpty() ? null : study.getRuns().getLast()));
    }
    if (!holds(shown.comparison())) {
      show(shown.withComparison(null));
    }
    if (!holds(shown.subject())) {
      show(shown.withSubject(null));
    }
    listeners.changed(Topic.FILE);
  }

  private boolean holds(@Nullable EObject object) {
    return object != null && EcoreUtil.isAncestor(study, object);
  }

  /** Sorts the changes of the model into topics. */
  private final class Watcher extends EContentAdapter {
    @Override
    public void notifyChanged(@Nullable Notification change) {
      super.notifyChanged(change);
      if (change == null || change.isTouch() || !(change.getNotifier() instanceof EObject object)) {
        return;
      }
      Object feature = change.getFeature();
      for (EObject part = object; part != study && part != null; part = part.eContainer()) {
        feature = part.eContainingFeature();
      }
      if (feature == StudyPackage.Literals.STUDY__PROBLEM) {
        fingerprint = null;
        listeners.changed(Topic.PROBLEM);
      } else if (feature == StudyPackage.Literals.STUDY__LAYOUT) {
        listeners.changed(Topic.LAYOUT);
      } else {
        listeners.changed(feature == StudyPackage.Literals.STUDY__RUNS ? Topic.RUNS : Topic.NOTES);
      }
    }
  }

  /** A command that throws may have changed the study, and the stack then forgets its history. */
  private final class ReportingStack extends BasicCommandStack {
    @Override
    protected void handleError(@Nullable Exception fault) {
      markUnsaved();
      Faults.report("Cannot Edit", Objects.requireNonNull(fault));
    }
  }

  /** The registered item providers, and reflective ones for packages that have none. */
  private static final class ItemProviders extends ComposedAdapterFactory {
    private final ReflectiveItemProviderAdapterFactory reflective =
        new ReflectiveItemProviderAdapterFactory();

    ItemProviders() {
      super(Descriptor.Registry.INSTANCE);
      reflective.setParentAdapterFactory(this);
    }

    @Override
    public @Nullable Adapter adapt(@Nullable Notifier target, @Nullable Object type) {
      Adapter registered = super.adapt(target, type);
      return registered != null ? registered : reflective.adapt(target, type);
    }
  }
}
