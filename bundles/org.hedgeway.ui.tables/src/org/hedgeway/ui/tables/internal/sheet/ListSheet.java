package org.hedgeway.ui.tables.internal.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.edit.Elements;
import org.hedgeway.model.edit.NewParts;
import org.hedgeway.model.study.Element;

/**
 * The objects of one class that a containment reference holds.
 *
 * @param parent the table of their owners, or null if the problem holds them itself
 */
record ListSheet(Workbook book, @Nullable ListSheet parent, EReference list, EClass type)
    implements Sheet {
  @Override
  public String title() {
    String title = Habits.title(list);
    return type == list.getEReferenceType() ? title : title + ": " + Words.of(type);
  }

  @Override
  public List<EObject> objects() {
    List<EObject> objects = new ArrayList<>();
    for (EObject owner : owners()) {
      Object held = owner.eGet(list);
      for (Object object : held instanceof List<?> many ? many : Collections.singletonList(held)) {
        if (object instanceof EObject row && row.eClass() == type) {
          objects.add(row);
        }
      }
    }
    return objects;
  }

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    ListSheet owners = parent;
    if (owners != null) {
      columns.add(new OwnerColumn(book, owners.type, list));
    }
    book.columns(type).stream()
        .sorted(Comparator.comparing(column -> Habits.isAside(type, column.feature())))
        .forEach(columns::add);
    return columns;
  }

  @Override
  public boolean holds(EObject object) {
    return object.eClass() == type && object.eContainmentFeature() == list;
  }

  @Override
  public boolean grows() {
    return list.isMany();
  }

  @Override
  public List<EObject> add(Changes changes, int count, @Nullable EObject beside) {
    List<EObject> owners = beside == null ? owners() : List.of(beside.eContainer());
    if (!grows()) {
      throw new Refusal("This table cannot have more rows.");
    }
    if (owners.isEmpty()) {
      throw new Refusal(
          "There is no " + Words.of(list.getEContainingClass()) + " yet. Add one first.");
    }
    EObject model = NewParts.create(book.problem(), type);
    String prefix =
        model instanceof Element element && element.getName() != null
            ? element.getName().replaceFirst("\\d+$", "")
            : Words.of(type) + " ";
    List<Object> siblings = Workbook.list(owners.getFirst(), list);
    Set<String> taken = new HashSet<>();
    siblings.forEach(sibling -> taken.add(Words.name((EObject) sibling)));
    List<EObject> added = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      EObject object = EcoreUtil.copy(model);
      if (object instanceof Element element) {
        element.setId(Elements.newId());
        if (!Words.goesByOwner(type, list)) {
          element.setName(Elements.freeName(taken, prefix, siblings.size() + i + 1));
          taken.add(element.getName());
        }
      }
      added.add(object);
    }
    changes.addAll(siblings, added);
    return added;
  }

  /** Appends an element to a list of the problem itself. */
  EObject addNamed(Changes changes, String name) {
    Element element = (Element) EcoreUtil.create(type);
    element.setId(Elements.newId());
    element.setName(name);
    changes.add(Workbook.list(book.problem(), list), element);
    return element;
  }

  private List<EObject> owners() {
    ListSheet owners = parent;
    return owners == null ? List.of(book.problem()) : owners.objects();
  }
}
