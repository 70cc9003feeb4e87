package org.hedgeway.ui.tables.internal.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.StudyPackage;

/** A row for each scenario, and a column for each demand and for whatever else varies. */
public record ScenarioSheet(Workbook book) implements Sheet {
  @Override
  public String title() {
    return "Scenarios";
  }

  @Override
  public EClass type() {
    return Scenarios.type(book.problem());
  }

  @Override
  public List<EObject> objects() {
    return List.copyOf(book.problem().getScenarios());
  }

  @Override
  public List<Column> columns() {
    return columns(quantity -> quantity.isDemand() || quantity.series() != null);
  }

  @Override
  public List<Column> allColumns() {
    return columns(_ -> true);
  }

  private List<Column> columns(Predicate<Uncertain> wanted) {
    List<Column> columns = new ArrayList<>(List.of(new NameColumn(), new ProbabilityColumn(book)));
    book.columns(type()).stream()
        .filter(column ->
            column.feature().getEContainingClass().getEPackage() != StudyPackage.eINSTANCE)
        .forEach(columns::add);
    Uncertain.of(book.problem()).stream()
        .filter(wanted)
        .sorted(Comparator.comparing((Uncertain q) -> !q.isDemand()).thenComparing(Uncertain::kind))
        .forEach(quantity -> columns.add(new SeriesColumn(book, quantity)));
    return columns;
  }

  @Override
  public boolean holds(EObject object) {
    return object instanceof Scenario && object.eContainer() == book.problem();
  }

  @Override
  public boolean grows() {
    return true;
  }

  @Override
  public List<EObject> add(Changes changes, int count, @Nullable EObject beside) {
    if (book.problem().getScenarios().size() + (long) count > Limit.SCENARIOS.most()) {
      throw new Refusal("That is beyond " + Limit.SCENARIOS.describe() + ".");
    }
    return List.copyOf(Scenarios.add(changes, book.problem(), count));
  }

  /**
   * Whether scenarios are values of quantities. If they have features of their own besides a
   * parent, none can be drawn.
   */
  public boolean holdsQuantities() {
    int own = type().getFeatureCount() - StudyPackage.Literals.SCENARIO.getFeatureCount();
    return own == (isTree() ? 1 : 0) && canVary();
  }

  private boolean canVary() {
    return book.problem().eClass().getEPackage().getEClassifiers().stream()
        .flatMap(each ->
            each instanceof EClass type ? type.getEAllContainments().stream() : Stream.empty())
        .anyMatch(holder -> holder.getEReferenceType() == StudyPackage.Literals.SERIES);
  }

  /** Whether a scenario may follow another. */
  public boolean isTree() {
    return Scenarios.parentReference(type()).isPresent();
  }

  /**
   * The sum of the probabilities that are given; NaN if none is. In a tree, the one farthest from
   * 1.
   */
  public double total() {
    return Scenarios.branchings(book.problem()).stream()
        .map(ScenarioSheet::total)
        .filter(total -> !total.isNaN())
        .max(Comparator.comparingDouble(total -> Math.abs(total - 1)))
        .orElse(Double.NaN);
  }

  private static double total(List<Scenario> siblings) {
    return siblings.stream()
        .filter(Scenario::isSetProbability)
        .mapToDouble(Scenario::getProbability)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  /** Scales the probabilities so that those of siblings sum to 1, unless they are all 0. */
  public void normalise(Changes changes) {
    for (List<Scenario> siblings : Scenarios.branchings(book.problem())) {
      double total = total(siblings);
      for (Scenario scenario : total > 0 ? siblings : List.<Scenario>of()) {
        changes.set(
            scenario,
            StudyPackage.Literals.SCENARIO__PROBABILITY,
            scenario.getProbability() / total);
      }
    }
  }

  /** Makes the scenarios equally likely. */
  public void level(Changes changes) {
    for (Scenario scenario : book.problem().getScenarios()) {
      changes.unset(scenario, StudyPackage.Literals.SCENARIO__PROBABILITY);
    }
  }
}
