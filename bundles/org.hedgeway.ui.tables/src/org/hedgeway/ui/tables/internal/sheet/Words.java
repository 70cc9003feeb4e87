package org.hedgeway.ui.tables.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.CommonRules;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.StudyPackage;

/** Turns the names of the metamodel and of the model into the words that users see. */
public final class Words {
  private Words() {}

  /** "unit cost" for {@code unitCost}. */
  public static String of(ENamedElement named) {
    return named.getName().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }

  /** "Unit cost" for {@code unitCost}. */
  public static String title(ENamedElement named) {
    return capital(of(named));
  }

  public static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** "1 row" or "1,200 rows". */
  public static String count(int count, String one) {
    return String.format(Locale.ROOT, "%,d %s%s", count, one, count == 1 ? "" : "s");
  }

  /** What the metamodel says about a feature, or nothing. */
  static String help(EStructuralFeature feature) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(feature), Habits.help(feature));
  }

  /**
   * The name of an object. One with none goes by its owner and what it refers to, or by position.
   */
  public static String name(EObject object) {
    if (object instanceof Problem problem) {
      return Objects.requireNonNullElse(problem.getName(), "");
    }
    if (object instanceof Element element) {
      String name = element.getName();
      if (name != null && !name.isBlank()) {
        return name;
      }
      if (!goesByOwner(object.eClass(), object.eContainmentFeature())) {
        return CommonRules.name(element, Habits.prefix(object.eClass()), position(object));
      }
    }
    List<String> parts = new ArrayList<>();
    if (object.eContainer() instanceof Element owner) {
      parts.add(name(owner));
    }
    for (EObject target : object.eCrossReferences()) {
      if (target instanceof Element) {
        parts.add(name(target));
      }
    }
    return parts.isEmpty()
        ? Integer.toString(position(object) + 1)
        : String.join(object instanceof Element ? "/" : ":", parts);
  }

  /** Whether elements in this list need no name: they are parts of one, and about another. */
  static boolean goesByOwner(EClass type, @Nullable EReference list) {
    return list != null
        && StudyPackage.Literals.ELEMENT.isSuperTypeOf(list.getEContainingClass())
        && type.getEAllReferences().stream().anyMatch(EReference::isRequired);
  }

  /** What is left of a heading when case, blanks, hyphens and underscores do not count. */
  static String key(String heading) {
    return heading.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
  }

  private static int position(EObject object) {
    EObject owner = object.eContainer();
    return owner != null && owner.eGet(object.eContainingFeature()) instanceof List<?> siblings
        ? siblings.indexOf(object)
        : 0;
  }
}
