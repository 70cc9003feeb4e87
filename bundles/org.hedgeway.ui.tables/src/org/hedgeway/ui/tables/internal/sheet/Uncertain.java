package org.hedgeway.ui.tables.internal.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.model.study.StudyPackage;

/**
 * A quantity that may differ between scenarios: an attribute {@code x} of the type double, beside
 * which a reference {@code xSeries} can hold a series.
 */
public record Uncertain(EObject owner, EAttribute base, EReference holder) {
  /** All those of a problem, in the order in which it contains their owners. */
  public static List<Uncertain> of(Problem problem) {
    List<Uncertain> all = new ArrayList<>();
    Map<EClass, Map<EReference, EAttribute>> known = new HashMap<>();
    Consumer<EObject> visit =
        owner ->
            known
                .computeIfAbsent(owner.eClass(), Uncertain::bases)
                .forEach((holder, base) -> all.add(new Uncertain(owner, base, holder)));
    visit.accept(problem);
    problem.eAllContents().forEachRemaining(visit);
    all.removeIf(quantity -> quantity.series() == null && !Habits.applies(quantity));
    return all;
  }

  private static Map<EReference, EAttribute> bases(EClass type) {
    Map<EReference, EAttribute> bases = new LinkedHashMap<>();
    for (EReference holder : type.getEAllContainments()) {
      String name = holder.getName().replaceFirst("Series$", "");
      if (holder.getEReferenceType() == StudyPackage.Literals.SERIES
          && type.getEStructuralFeature(name) instanceof EAttribute base
          && base.getEAttributeType().getInstanceClass() == double.class) {
        bases.put(holder, base);
      }
    }
    return bases;
  }

  public @Nullable Series series() {
    return (Series) owner.eGet(holder);
  }

  /** What its values were drawn from, if they were. */
  public Optional<Distribution> distribution() {
    Series series = series();
    return series == null ? Optional.empty() : Optional.ofNullable(series.getDistribution());
  }

  public double baseValue() {
    return (Double) owner.eGet(base);
  }

  /** Such as "capacity". */
  public String kind() {
    return Habits.kind(base);
  }

  /** Demands always have a column among the scenarios, which goes by the name of their owner. */
  public boolean isDemand() {
    return base.getName().equals("demand");
  }

  /** As in the tables that are read from files: "coal" or "capacity:a1". */
  public String heading() {
    if (owner instanceof Problem) {
      return kind();
    }
    return isDemand() ? Words.name(owner) : kind() + ":" + Words.name(owner);
  }

  /** Gives it these values by scenario. */
  public void assign(Changes changes, double[] values) {
    Series series = series();
    if (series == null) {
      series = StudyFactory.eINSTANCE.createSeries();
      changes.set(owner, holder, series);
    }
    changes.set(series, StudyPackage.Literals.SERIES__VALUES, values);
  }
}
