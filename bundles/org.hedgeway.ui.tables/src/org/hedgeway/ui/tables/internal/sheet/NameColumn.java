package org.hedgeway.ui.tables.internal.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.study.StudyPackage;

/** The names of elements, which differ from those of their siblings. */
record NameColumn() implements Column {
  @Override
  public String title() {
    return "Name";
  }

  @Override
  public String help() {
    return "No two rows may have the same name.";
  }

  @Override
  public EAttribute feature() {
    return StudyPackage.Literals.ELEMENT__NAME;
  }

  @Override
  public String text(Row row) {
    return Words.name(row.object());
  }

  @Override
  public boolean mayBeEmpty() {
    return false;
  }

  /** All are written before any is compared, so that a block can exchange names. */
  @Override
  public void write(Changes changes, List<Entry> entries, Reading reading) {
    List<Entry> changed = entries.stream().filter(e -> !e.text().equals(text(e.row()))).toList();
    Entry.each(
        changed,
        entry -> {
          if (entry.text().chars().anyMatch(Character::isISOControl)) {
            throw new Refusal("A name is one line, with no tabs or other control characters.");
          }
          changes.set(entry.row().object(), feature(), entry.text());
        });
    Map<EObject, Map<String, Long>> counts = new HashMap<>();
    Entry.each(
        changed.reversed(),
        entry -> {
          EObject object = entry.row().object();
          if (counts.computeIfAbsent(object.eContainer(), _ -> count(object)).get(entry.text())
              > 1) {
            throw new Refusal(
                "Another %s is called %s."
                    .formatted(Words.of(object.eClass()), Refusal.quote(entry.text())));
          }
        });
  }

  private static Map<String, Long> count(EObject object) {
    return object.eContainer().eContents().stream()
        .filter(sibling -> sibling.eContainingFeature() == object.eContainingFeature())
        .collect(Collectors.groupingBy(Words::name, Collectors.counting()));
  }
}
