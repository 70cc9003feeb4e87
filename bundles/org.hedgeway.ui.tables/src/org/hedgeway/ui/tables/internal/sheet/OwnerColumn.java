package org.hedgeway.ui.tables.internal.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hedgeway.model.edit.Changes;

/** Whose part a row is, such as the commodity of a balance. Writing it moves the row. */
record OwnerColumn(Workbook book, EClass owners, EReference feature) implements Column {
  @Override
  public String title() {
    return Words.title(owners);
  }

  @Override
  public String help() {
    return "The " + Words.of(owners) + " that the row belongs to.";
  }

  @Override
  public String text(Row row) {
    EObject owner = row.object().eContainer();
    return owner == null ? "" : Words.name(owner);
  }

  @Override
  public List<String> choices() {
    return new Directory(book, owners).names();
  }

  @Override
  public boolean mayBeEmpty() {
    return false;
  }

  @Override
  public void write(Changes changes, List<Entry> entries, Reading reading) {
    Directory directory = new Directory(book, owners);
    Map<EObject, EObject> moves = new LinkedHashMap<>();
    Entry.each(
        entries,
        entry -> {
          if (!entry.text().equals(text(entry.row()))) {
            if (!feature.isMany()) {
              throw new Refusal("This row cannot move to another " + Words.of(owners) + ".");
            }
            moves.put(entry.row().object(), directory.find(entry.text(), changes, reading));
          }
        });
    for (EObject old : moves.keySet().stream().map(EObject::eContainer).distinct().toList()) {
      changes.removeIf(Workbook.list(old, feature), moves::containsKey);
    }
    moves.forEach((object, owner) -> changes.add(Workbook.list(owner, feature), object));
  }
}
