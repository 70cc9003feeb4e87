package org.hedgeway.ui.diagram.internal;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.hedgeway.model.Finding;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.diagram.internal.notation.Notation;
import org.hedgeway.ui.diagram.internal.paint.Notices;
import org.hedgeway.ui.diagram.internal.paint.Surface;
import org.hedgeway.ui.diagram.internal.scene.Drawing;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.Validation;

/** The findings of validation, as badges on the elements that they are about. */
final class Markers {
  /** More badges than this would only slow the painting. */
  private static final int MOST = 200;

  private final DiagramCanvas canvas;
  private final Notation notation;
  private final Validation validation;
  private final Map<EObject, Finding> worst = new HashMap<>();
  private long errors;

  Markers(DiagramCanvas canvas, StudyContext context, Notation notation) {
    this.canvas = canvas;
    this.notation = notation;
    validation = StudyTables.of(context).validation();
    validation.watch(canvas, this::update);
    canvas.addOverlay(this::paint);
    update();
  }

  /** A finding about a part, such as a plant's assignment, is shown on its owner. */
  private void update() {
    worst.clear();
    errors = validation.findings().all().stream().filter(Markers::isError).count();
    for (Finding finding : validation.findings().all()) {
      EObject owner = finding.object();
      while (owner != null && notation.partOf(owner).isEmpty()) {
        owner = owner.eContainer();
      }
      if (owner != null && worst.size() < MOST) {
        worst.putIfAbsent(owner, finding);
      }
    }
    canvas.redraw();
  }

  private static boolean isError(Finding finding) {
    return finding.severity() == Finding.Severity.ERROR;
  }

  /** What is wrong with an element, or an empty text. */
  String about(EObject element) {
    return worst.get(element) instanceof Finding finding
        ? (isError(finding) ? "Error: " : "Warning: ") + finding.fault() + ". " + finding.remedy()
        : "";
  }

  /** How many errors the problem has, drawn or not; or an empty text. */
  String summary() {
    return errors == 0
        ? ""
        : "The Problems view lists " + errors + (errors == 1 ? " error." : " errors.");
  }

  private void paint(Surface surface) {
    Drawing drawing = canvas.drawing();
    Spot aside = new Spot(1, -1).times(0.7 * drawing.radius() + 3);
    worst.forEach((element, finding) ->
        drawing
            .anchor(element)
            .filter(canvas.view()::contains)
            .ifPresent(
                at -> Notices.badge(surface, at.plus(aside), isError(finding), canvas.inks())));
  }
}
