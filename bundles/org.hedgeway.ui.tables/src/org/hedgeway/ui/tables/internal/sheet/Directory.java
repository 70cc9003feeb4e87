package org.hedgeway.ui.tables.internal.sheet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.hedgeway.model.edit.Changes;

/** The objects of one class, by their names. */
final class Directory {
  private final Workbook book;
  private final EClass type;
  private final Map<String, EObject> named = new LinkedHashMap<>();
  private final Set<String> shared = new HashSet<>();

  Directory(Workbook book, EClass type) {
    this.book = book;
    this.type = type;
    book.problem()
        .eAllContents()
        .forEachRemaining(object -> {
          if (type.isInstance(object) && named.put(Words.name(object), object) != null) {
            shared.add(Words.name(object));
          }
        });
  }

  List<String> names() {
    return List.copyOf(named.keySet());
  }

  /** The object of this name, which is made if there is none and the reading allows it. */
  EObject find(String name, Changes changes, Reading reading) {
    String kind = Words.of(type);
    if (shared.contains(name)) {
      throw new Refusal(
          "More than one " + kind + " is called " + Refusal.quote(name) + ". Rename one first.");
    }
    EObject known = named.get(name);
    if (known != null) {
      return known;
    }
    Optional<ListSheet> home = book.home(type);
    String fault = "There is no " + kind + " " + Refusal.quote(name) + ".";
    if (home.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
      throw new Refusal(fault);
    }
    if (!reading.createMissing()) {
      throw new Refusal(fault, new Refusal.Offer("Add every missing " + kind, Reading::creating));
    }
    EObject added = home.get().addNamed(changes, name);
    named.put(name, added);
    return added;
  }
}
