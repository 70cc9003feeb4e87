package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hedgeway.model.edit.Changes;

/** A reference, shown and written as the name of what it refers to. */
record ReferenceColumn(Workbook book, EReference feature) implements Column {
  @Override
  public String title() {
    return Words.title(feature);
  }

  @Override
  public String help() {
    String kind = Words.of(feature.getEReferenceType());
    String help = Words.help(feature);
    return help.isEmpty() && !feature.isMany() ? "The name of one " + kind + "." : help;
  }

  @Override
  public String text(Row row) {
    if (!feature.getEContainingClass().isInstance(row.object())) {
      return "";
    }
    return switch (row.object().eGet(feature)) {
      case List<?> many ->
          many.stream()
              .map(one -> Words.name((EObject) Objects.requireNonNull(one)))
              .collect(Collectors.joining("; "));
      case EObject one -> Words.name(one);
      case null, default -> "";
    };
  }

  @Override
  public List<String> choices() {
    return feature.isMany() ? List.of() : new Directory(book, feature.getEReferenceType()).names();
  }

  @Override
  public boolean mayBeEmpty() {
    return !feature.isRequired();
  }

  @Override
  public void write(Changes changes, List<Entry> entries, Reading reading) {
    Directory directory = new Directory(book, feature.getEReferenceType());
    Entry.each(
        entries,
        entry -> {
          EObject object = entry.row().object();
          if (entry.text().equals(text(entry.row()))) {
            return;
          }
          if (!feature.getEContainingClass().isInstance(object)) {
            throw new Refusal("This row can have no " + Words.of(feature) + ". Add a new one.");
          } else if (feature.isMany()) {
            Workbook.replace(
                changes,
                object,
                feature,
                entry.text(),
                name -> directory.find(name, changes, reading));
          } else if (entry.text().isEmpty()) {
            changes.unset(object, feature);
          } else {
            changes.set(object, feature, directory.find(entry.text(), changes, reading));
          }
        });
  }
}
