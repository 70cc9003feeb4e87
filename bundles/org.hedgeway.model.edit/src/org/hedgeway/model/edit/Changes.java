package org.hedgeway.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Changes a model and remembers each step, so that all can be taken back and made again. */
public final class Changes {
  private record Step(Runnable forward, Runnable back) {}

  private final List<Step> steps = new ArrayList<>();

  Changes() {}

  /** Sets a feature that holds one value. */
  public void set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    take(() -> owner.eSet(feature, value), restorer(owner, feature));
  }

  /** Gives a feature that holds one value its default again. */
  public void unset(EObject owner, EStructuralFeature feature) {
    if (owner.eIsSet(feature)) {
      take(() -> owner.eUnset(feature), restorer(owner, feature));
    }
  }

  /** Appends to a list of the model. */
  public <T> void add(List<T> list, T value) {
    take(() -> list.add(value), list::removeLast);
  }

  /** Appends many values to a list of the model, with one notification. */
  public <T> void addAll(List<T> list, List<? extends T> values) {
    take(() -> list.addAll(values), () -> values.forEach(_ -> list.removeLast()));
  }

  /** Removes the values that pass a test from a list of the model. */
  public <T> void removeIf(List<T> list, Predicate<? super T> test) {
    for (int i = list.size() - 1; i >= 0; i--) {
      int index = i;
      T value = list.get(index);
      if (test.test(value)) {
        take(() -> list.remove(index), () -> list.add(index, value));
      }
    }
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  void undo() {
    steps.reversed().forEach(step -> step.back.run());
  }

  void redo() {
    steps.forEach(step -> step.forward.run());
  }

  private void take(Runnable forward, Runnable back) {
    forward.run();
    steps.add(new Step(forward, back));
  }

  private static Runnable restorer(EObject owner, EStructuralFeature feature) {
    Object old = owner.eGet(feature);
    return owner.eIsSet(feature) ? () -> owner.eSet(feature, old) : () -> owner.eUnset(feature);
  }
}
