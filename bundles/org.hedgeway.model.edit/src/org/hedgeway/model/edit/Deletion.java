package org.hedgeway.model.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.NetworkPackage;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.StudyPackage;

/** Takes objects out of a study and leaves no reference to them behind. */
final class Deletion {
  private record Use(EObject user, EReference reference) {
    /** Whether the user makes no sense without what it refers to. */
    boolean vital() {
      return !reference.isMany()
          && (reference.isRequired()
              || Scenarios.parentReference(user.eClass()).equals(Optional.of(reference))
              || reference == StudyPackage.Literals.PLACEMENT__ELEMENT
              || reference == NetworkPackage.Literals.COMMODITY__ORIGIN
              || reference == NetworkPackage.Literals.COMMODITY__DESTINATION);
    }
  }

  private final Changes changes;
  private final Map<@Nullable Object, List<Use>> uses = new HashMap<>();
  private final Set<EObject> doomed = new LinkedHashSet<>();

  Deletion(Changes changes, Collection<? extends EObject> objects) {
    this.changes = changes;
    EObject root = EcoreUtil.getRootContainer(objects.iterator().next());
    index(root);
    root.eAllContents().forEachRemaining(this::index);
    objects.stream().filter(object -> object.eContainer() != null).forEach(this::doom);
  }

  void run() {
    Set<Use> holders = new LinkedHashSet<>();
    Set<Problem> losingScenarios = new LinkedHashSet<>();
    for (EObject object : doomed) {
      holders.addAll(uses.getOrDefault(object, List.of()));
      holders.add(new Use(object.eContainer(), object.eContainmentFeature()));
      if (object instanceof Scenario && object.eContainer() instanceof Problem problem) {
        losingScenarios.add(problem);
      }
    }
    losingScenarios.forEach(problem -> Scenarios.dropValues(changes, problem, doomed));
    for (Use use : holders) {
      if (doomed.contains(use.user)) {
        continue;
      }
      if (use.reference.isMany()) {
        changes.removeIf((List<?>) use.user.eGet(use.reference), doomed::contains);
      } else {
        changes.unset(use.user, use.reference);
      }
    }
  }

  private void index(EObject user) {
    for (EReference reference : user.eClass().getEAllReferences()) {
      if (reference.isContainment()
          || reference.isContainer()
          || reference.isDerived()
          || !user.eIsSet(reference)) {
        continue;
      }
      List<?> targets =
          reference.isMany()
              ? (List<?>) user.eGet(reference)
              : Collections.singletonList(user.eGet(reference));
      for (Object target : targets) {
        uses.computeIfAbsent(target, _ -> new ArrayList<>()).add(new Use(user, reference));
      }
    }
  }

  private void doom(EObject first) {
    Deque<EObject> waiting = new ArrayDeque<>(List.of(first));
    while (!waiting.isEmpty()) {
      EObject object = waiting.pop();
      if (doomed.add(object)) {
        waiting.addAll(object.eContents());
        for (Use use : uses.getOrDefault(object, List.of())) {
          if (use.vital() && use.user.eContainer() != null) {
            waiting.add(use.user);
          }
        }
      }
    }
  }
}
