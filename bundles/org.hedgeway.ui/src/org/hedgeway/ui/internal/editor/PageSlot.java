package org.hedgeway.ui.internal.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorSite;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.ui.PageFactory;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.internal.Blame;

/** A contributed page. If it throws, its tab names the plugin and the other pages go on. */
final class PageSlot {
  private static final List<String> ROLES = List.of("drawing", "tables", "other");

  private final String plugin;
  private String title;
  private @Nullable StudyPage page;
  private @Nullable Composite body;
  private String failure = "";
  private Map<String, IHandler> handlers = Map.of();

  private PageSlot(String plugin) {
    this.plugin = plugin;
    title = plugin;
  }

  /** For each role, the pages of the study's family, or else the default ones. */
  static List<PageSlot> contributedTo(StudyContext study) {
    String family =
        study.studies().families().stream()
            .filter(f -> f.accepts(study.problem()))
            .map(ProblemFamily::id)
            .findFirst()
            .orElse("");
    List<IConfigurationElement> all =
        Stream.of(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor("org.hedgeway.ui.pages"))
            .sorted(Comparator.comparing(element -> element.getContributor().getName()))
            .toList();
    List<PageSlot> slots = new ArrayList<>();
    for (String role : ROLES) {
      List<IConfigurationElement> ofRole =
          all.stream().filter(e -> role.equals(e.getAttribute("role"))).toList();
      String wanted =
          ofRole.stream().anyMatch(e -> family.equals(e.getAttribute("family"))) ? family : null;
      ofRole.stream()
          .filter(e -> Objects.equals(wanted, e.getAttribute("family")))
          .forEach(e -> load(e, study, slots));
    }
    return slots;
  }

  private static void load(
      IConfigurationElement element, StudyContext study, List<PageSlot> slots) {
    String plugin = element.getContributor().getName();
    try {
      for (StudyPage page :
          ((PageFactory) element.createExecutableExtension("class")).pages(study)) {
        PageSlot slot = new PageSlot(plugin);
        slot.page = page;
        slot.title = page.title();
        slots.add(slot);
      }
    } catch (CoreException | RuntimeException | LinkageError e) {
      PageSlot slot = new PageSlot(plugin);
      slot.fail(e);
      slots.add(slot);
    }
  }

  String title() {
    return title;
  }

  Map<String, IHandler> handlers() {
    return handlers;
  }

  /** The controls of the page, made at the first call. */
  Control control(Composite parent, IEditorSite site) {
    Composite existing = body;
    if (existing != null) {
      return existing;
    }
    Composite made = new Composite(parent, SWT.NONE);
    made.setLayout(new FillLayout());
    body = made;
    if (page == null) {
      showFailure(made);
    }
    call(live -> {
      live.create(made, site);
      handlers = Map.copyOf(live.handlers());
    });
    return made;
  }

  boolean shows(EObject object) {
    AtomicBoolean shows = new AtomicBoolean();
    call(live -> shows.set(live.shows(object)));
    return shows.get();
  }

  /** Does nothing once the page has failed. */
  void call(Consumer<StudyPage> action) {
    StudyPage live = page;
    if (live != null) {
      try {
        action.accept(live);
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        fail(e);
      }
    }
  }

  private void fail(Throwable fault) {
    page = null;
    handlers = Map.of();
    failure = Blame.describe(plugin, fault);
    ILog.of(PageSlot.class).error("A page of the plugin " + plugin + " failed", fault);
    Composite made = body;
    if (made != null) {
      showFailure(made);
    }
  }

  private void showFailure(Composite parent) {
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.fillDefaults().margins(24, 24).applyTo(parent);
    Label label = new Label(parent, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(failure));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    parent.layout();
  }
}
