package org.hedgeway.ui.tables.internal.sheet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AbstractOverrideableCommand;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.StudyPackage;

/** Derives the tables of a problem from its metamodel, and holds cells to its family's ranges. */
public final class Workbook {
  /** Marks the features that only the family's own pages show, or a problem that has no series. */
  private static final String OPAQUE = "urn:hedgeway:opaque";

  private final Problem problem;
  private final Optional<ProblemFamily> family;
  private final List<List<Sheet>> pages = new ArrayList<>();

  public Workbook(Problem problem, List<ProblemFamily> families) {
    this.problem = problem;
    family = families.stream().filter(candidate -> candidate.accepts(problem)).findFirst();
    for (ListSheet sheet : lists(null, problem.eClass())) {
      List<Sheet> page = new ArrayList<>();
      descend(sheet, page);
      pages.add(page);
    }
    if (hasScenarios()) {
      pages.add(List.of(new ScenarioSheet(this)));
    }
    if (columns(problem.eClass()).size() > 1) {
      pages.addFirst(List.of(new ProblemSheet(this)));
    }
  }

  public Problem problem() {
    return problem;
  }

  /** Whether the problem keeps its uncertainty as scenarios and series. */
  public boolean hasScenarios() {
    return problem.eClass().getEAnnotation(OPAQUE) == null;
  }

  public Optional<ProblemFamily> family() {
    return family;
  }

  /** For each page its main table, followed by those of the parts of its rows. */
  public List<List<Sheet>> pages() {
    return pages;
  }

  /** The table in which an object is a row. The problem has one even if no page shows it. */
  public Optional<Sheet> sheetOf(EObject object) {
    return Stream.concat(
            pages.stream().flatMap(List::stream), Stream.<Sheet>of(new ProblemSheet(this)))
        .filter(sheet -> sheet.holds(object))
        .findFirst();
  }

  private void descend(ListSheet sheet, List<Sheet> page) {
    // A list that contains itself would give tables without end.
    for (ListSheet above = sheet.parent(); above != null; above = above.parent()) {
      if (above.list() == sheet.list()) {
        return;
      }
    }
    page.add(sheet);
    lists(sheet, sheet.type()).forEach(part -> descend(part, page));
  }

  private List<ListSheet> lists(@Nullable ListSheet parent, EClass owner) {
    List<ListSheet> sheets = new ArrayList<>();
    for (EReference list : owner.getEAllContainments()) {
      EClass declared = list.getEReferenceType();
      if (list.getEAnnotation(OPAQUE) != null
          || declared.getEPackage() == StudyPackage.eINSTANCE && !declared.isAbstract()) {
        continue;
      }
      Set<EClassifier> types = new LinkedHashSet<>(declared.getEPackage().getEClassifiers());
      types.addAll(problem.eClass().getEPackage().getEClassifiers());
      for (EClassifier classifier : types) {
        if (classifier instanceof EClass type
            && !type.isAbstract()
            && type.getEPackage() != StudyPackage.eINSTANCE
            && declared.isSuperTypeOf(type)
            && (type == declared || !hasListOf(owner, type))) {
          sheets.add(new ListSheet(this, parent, list, type));
        }
      }
    }
    return sheets;
  }

  private static boolean hasListOf(EClass owner, EClass type) {
    return owner.getEAllContainments().stream().anyMatch(list -> list.getEReferenceType() == type);
  }

  /** A column for each feature of a class that users can set. */
  List<Column> columns(EClass type) {
    List<Column> columns = new ArrayList<>();
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      if (!feature.isChangeable()
          || feature.isDerived()
          || feature.isTransient()
          || feature.getEAnnotation(OPAQUE) != null) {
        continue;
      }
      if (feature == StudyPackage.Literals.ELEMENT__NAME) {
        columns.add(new NameColumn());
      } else if (feature instanceof EAttribute attribute && !attribute.isID()) {
        columns.add(
            NumberColumn.fits(attribute)
                ? new NumberColumn(this, attribute)
                : new ValueColumn(attribute));
      } else if (feature instanceof EReference reference
          && !reference.isContainment()
          && !reference.isContainer()) {
        columns.add(new ReferenceColumn(this, reference));
      }
    }
    return columns;
  }

  /** The one table to which an element of this class is added when only its name is known. */
  Optional<ListSheet> home(EClass type) {
    boolean selfSufficient =
        StudyPackage.Literals.ELEMENT.isSuperTypeOf(type)
            && type.getEAllReferences().stream().noneMatch(EReference::isRequired);
    List<ListSheet> homes =
        lists(null, problem.eClass()).stream()
            .filter(sheet -> sheet.type() == type && sheet.grows())
            .toList();
    return selfSufficient && homes.size() == 1 ? Optional.of(homes.getFirst()) : Optional.empty();
  }

  /** The number in a cell, if the attribute may take it. */
  double number(EAttribute attribute, String text, Reading reading) {
    boolean probability = attribute == StudyPackage.Literals.SCENARIO__PROBABILITY;
    if (text.endsWith("%") && !probability) {
      throw new Refusal(Refusal.quote(text) + " is a percentage. Give a plain number.");
    }
    double value = Numbers.parse(text, reading.mark());
    Optional<String> remedy = family.flatMap(rules -> rules.refusal(attribute, value));
    if (probability && !(value >= 0 && value <= 1)) {
      remedy = Optional.of("Give a number from 0 to 1, or a percentage.");
    } else if (remedy.isEmpty()
        && Double.isInfinite(value)
        && !Double.valueOf(value).equals(attribute.getDefaultValue())) {
      remedy = Optional.of("Give a finite number.");
    }
    if (remedy.isPresent()) {
      throw new Refusal(
          "The %s cannot be %s. %s"
              .formatted(Habits.kind(attribute), Numbers.exact(value), remedy.get()));
    }
    return value;
  }

  /** The model's own list. */
  static List<Object> list(EObject owner, EStructuralFeature many) {
    return AbstractOverrideableCommand.getOwnerList(owner, many);
  }

  /** Fills a list of the model from the parts of a text that has semicolons between them. */
  static void replace(
      Changes changes,
      EObject owner,
      EStructuralFeature many,
      String text,
      Function<String, Object> parser) {
    Stream<Object> values =
        Stream.of(text.split(";")).map(String::strip).filter(part -> !part.isEmpty()).map(parser);
    List<Object> parsed = (many.isUnique() ? values.distinct() : values).toList();
    changes.removeIf(list(owner, many), _ -> true);
    changes.addAll(list(owner, many), parsed);
  }
}
