package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.StudyPackage;

/** The probabilities of the scenarios, which all have one or else are equally likely. */
record ProbabilityColumn(Workbook book) implements Column {
  private NumberColumn given() {
    return new NumberColumn(book, feature());
  }

  private List<Scenario> scenarios() {
    return book.problem().getScenarios();
  }

  @Override
  public EAttribute feature() {
    return StudyPackage.Literals.SCENARIO__PROBABILITY;
  }

  @Override
  public String title() {
    return "Probability";
  }

  @Override
  public String help() {
    return isTree()
        ? "Given the parent: from 0 to 1, or a percentage. If all are empty, siblings are equally likely."
        : "From 0 to 1, or a percentage. If all are empty, the scenarios are equally likely.";
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public double number(Row row) {
    double given = given().number(row);
    return Double.isNaN(given) && isEven() ? share((Scenario) row.object()) : given;
  }

  @Override
  public String text(Row row) {
    return given().text(row);
  }

  @Override
  public String shown(Row row) {
    return NumberColumn.show(feature(), number(row));
  }

  /** When the first probability is given, the other scenarios keep the one that they showed. */
  @Override
  public void write(Changes changes, List<Entry> entries, Reading reading) {
    if (isEven() && entries.stream().anyMatch(entry -> !entry.text().isEmpty())) {
      for (List<Scenario> siblings : Scenarios.branchings(book.problem())) {
        siblings.forEach(scenario -> changes.set(scenario, feature(), 1.0 / siblings.size()));
      }
    }
    // No probability is in the thousands, so 1.000 and 1,000 are both one.
    Entry.each(
        entries,
        entry -> {
          boolean one = entry.text().matches("1[.,]000");
          Entry plain = one ? new Entry(entry.row(), "1", entry.line()) : entry;
          given().write(changes, List.of(plain), reading);
        });
  }

  private double share(Scenario scenario) {
    return 1.0 / (isTree() ? Scenarios.siblings(book.problem(), scenario) : scenarios()).size();
  }

  private boolean isTree() {
    return new ScenarioSheet(book).isTree();
  }

  private boolean isEven() {
    return scenarios().stream().noneMatch(Scenario::isSetProbability);
  }
}
