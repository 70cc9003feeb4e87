package org.hedgeway.ui.tables.internal.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hedgeway.model.Finding;
import org.hedgeway.model.study.StudyPackage;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.grid.GridModel;
import org.hedgeway.ui.tables.internal.grid.Range;
import org.hedgeway.ui.tables.internal.sheet.Column;
import org.hedgeway.ui.tables.internal.sheet.Entry;
import org.hedgeway.ui.tables.internal.sheet.Reading;
import org.hedgeway.ui.tables.internal.sheet.Refusal;
import org.hedgeway.ui.tables.internal.sheet.Row;
import org.hedgeway.ui.tables.internal.sheet.Sheet;
import org.hedgeway.ui.tables.internal.sheet.Words;

/** The values that the selected objects share, with a row for each. One edit sets all of them. */
final class PropertiesModel implements GridModel {
  private Optional<StudyTables> tables = Optional.empty();
  private List<Row> subjects = List.of();
  private List<Column> properties = List.of();
  private String title = "";

  /** Turns to the selection of a study, or to its problem if nothing is selected. */
  void show(Optional<StudyTables> study) {
    tables = study;
    subjects = List.of();
    properties = List.of();
    title = "";
    study.ifPresent(this::show);
  }

  private void show(StudyTables study) {
    List<EObject> selection =
        study.context().selection().stream()
            .filter(object -> study.book().sheetOf(object).isPresent())
            .toList();
    List<EObject> objects = selection.isEmpty() ? List.of(study.book().problem()) : selection;
    Sheet sheet = study.book().sheetOf(objects.getFirst()).orElseThrow();
    if (!objects.stream().allMatch(sheet::holds)) {
      title = Words.count(objects.size(), "element");
      return;
    }
    Set<EObject> chosen = Set.copyOf(objects);
    List<EObject> all = sheet.objects();
    subjects =
        IntStream.range(0, all.size())
            .filter(i -> chosen.contains(all.get(i)))
            .mapToObj(i -> new Row(all.get(i), i))
            .toList();
    boolean one = subjects.size() == 1;
    properties =
        sheet.columns().stream()
            .filter(column -> one || column.feature() != StudyPackage.Literals.ELEMENT__NAME)
            .toList();
    title =
        one
            ? Words.title(sheet.type()) + " " + Words.name(objects.getFirst())
            : String.format(Locale.ROOT, "%s (%,d)", sheet.title(), subjects.size());
  }

  String title() {
    return title;
  }

  @Override
  public int rows() {
    return subjects.isEmpty() ? 0 : properties.size();
  }

  @Override
  public int columns() {
    return 2;
  }

  @Override
  public Heading heading(int column) {
    return new Heading(column, column == 0 ? "Property" : "Value", false, 0);
  }

  @Override
  public Cell cell(int row, int column) {
    Column property = properties.get(row);
    if (column == 0) {
      return new Cell(property.title(), false, false, Optional.empty());
    }
    Row first = subjects.getFirst();
    if (differs(property)) {
      return new Cell("various", false, true, Optional.empty());
    }
    Optional<Finding> finding =
        tables.flatMap(study -> study.validation().findings().at(first, property, row == 0));
    return new Cell(property.shown(first), false, property.text(first).isEmpty(), finding);
  }

  private boolean differs(Column property) {
    String first = property.text(subjects.getFirst());
    return subjects.stream().anyMatch(subject -> !property.text(subject).equals(first));
  }

  @Override
  public String help(int row, int column) {
    return row < 0 ? "" : properties.get(row).help();
  }

  @Override
  public Object identity(int row, int column) {
    return List.of(subjects, properties.get(row));
  }

  @Override
  public String text(int row, int column) {
    Column property = properties.get(row);
    return differs(property) ? "" : property.text(subjects.getFirst());
  }

  @Override
  public List<String> choices(int row, int column) {
    return properties.get(row).choices();
  }

  @Override
  public String emptyText() {
    return tables.isEmpty()
        ? "No study is open."
        : "Select elements of one kind to edit them together.";
  }

  @Override
  public void enter(int row, int column, String text, Reading reading) {
    Column property = properties.get(row);
    property.requireValue(text);
    List<Entry> entries = subjects.stream().map(subject -> new Entry(subject, text, 0)).toList();
    tables.ifPresent(study ->
        study.edit(
            "Set " + Words.title(property.feature()),
            changes -> property.write(changes, entries, reading)));
  }

  @Override
  public void paste(Range selection, List<List<String>> block, Reading reading) {
    if (block.size() > 1 || block.getFirst().size() > 1) {
      throw new Refusal("A property takes one value. Paste a block into a table page.");
    }
    if (rows() > 0) {
      enter(selection.row(), 1, block.getFirst().getFirst(), reading);
    }
  }

  @Override
  public void clear(Range selection) {
    paste(selection, List.of(List.of("")), Reading.OWN);
  }
}
