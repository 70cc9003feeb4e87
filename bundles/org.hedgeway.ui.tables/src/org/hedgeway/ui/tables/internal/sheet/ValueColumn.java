package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.edit.Changes;

/** An attribute that is not one number: text, yes or no, a choice, or a list with semicolons. */
record ValueColumn(EAttribute feature) implements Column {
  private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x");
  private static final Set<String> NO = Set.of("no", "n", "false", "0");

  @Override
  public String title() {
    return Words.title(feature);
  }

  @Override
  public String help() {
    return Words.help(feature);
  }

  @Override
  public String text(Row row) {
    Object value = row.object().eGet(feature);
    if (feature.isMany()) {
      return ((List<?>) value).stream().map(this::format).collect(Collectors.joining("; "));
    }
    return feature.isUnsettable() && !row.object().eIsSet(feature) ? "" : format(value);
  }

  @Override
  public List<String> choices() {
    if (feature.isMany()) {
      return List.of();
    }
    if (feature.getEAttributeType() instanceof EEnum type) {
      return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    return isFlag() ? List.of("yes", "no") : List.of();
  }

  @Override
  public void write(Changes changes, List<Entry> entries, Reading reading) {
    Entry.each(
        entries,
        entry -> {
          EObject object = entry.row().object();
          if (entry.text().equals(text(entry.row()))) {
            return;
          }
          if (feature.isMany()) {
            Workbook.replace(changes, object, feature, entry.text(), this::parse);
          } else if (entry.text().isEmpty()) {
            changes.unset(object, feature);
          } else {
            changes.set(object, feature, parse(entry.text()));
          }
        });
  }

  private boolean isFlag() {
    return EcoreUtil.wrapperClassFor(feature.getEAttributeType().getInstanceClass())
        == Boolean.class;
  }

  private String format(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value == null ? "" : EcoreUtil.convertToString(feature.getEAttributeType(), value);
  }

  private Object parse(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (isFlag() && (YES.contains(lower) || NO.contains(lower))) {
      return YES.contains(lower);
    }
    List<String> choices = choices();
    String literal = choices.stream().filter(text::equalsIgnoreCase).findFirst().orElse(text);
    if (!choices.isEmpty() && !choices.contains(literal)) {
      throw new Refusal(
          Refusal.quote(text) + " is not one of: " + String.join(", ", choices) + ".");
    }
    if (text.chars().anyMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c))) {
      throw new Refusal("The text has a control character in it.");
    }
    try {
      return EcoreUtil.createFromString(feature.getEAttributeType(), literal);
    } catch (RuntimeException e) {
      // Each data type has its own parser, and its own exception.
      throw new Refusal(Refusal.quote(text) + " is not a valid " + Words.of(feature) + ".");
    }
  }
}
