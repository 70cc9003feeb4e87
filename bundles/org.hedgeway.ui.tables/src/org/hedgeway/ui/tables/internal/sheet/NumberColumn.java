package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.model.edit.Changes;

/** An attribute that holds one number. */
record NumberColumn(Workbook book, EAttribute feature) implements Column {
  static boolean fits(EAttribute attribute) {
    Class<?> type = EcoreUtil.wrapperClassFor(attribute.getEAttributeType().getInstanceClass());
    return !attribute.isMany() && type != null && Number.class.isAssignableFrom(type);
  }

  @Override
  public String title() {
    return Words.title(feature);
  }

  @Override
  public String help() {
    return Words.help(feature);
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public double number(Row row) {
    boolean given = !feature.isUnsettable() || row.object().eIsSet(feature);
    return given && row.object().eGet(feature) instanceof Number number
        ? number.doubleValue()
        : Double.NaN;
  }

  @Override
  public String text(Row row) {
    double value = number(row);
    return !Double.isFinite(value) && !row.object().eIsSet(feature) ? "" : Numbers.exact(value);
  }

  @Override
  public String shown(Row row) {
    return show(feature, number(row));
  }

  /** A value for display, in words if it is not a finite number. */
  static String show(EAttribute attribute, double value) {
    if (Double.isNaN(value) || value == Double.POSITIVE_INFINITY) {
      String absent = Habits.absent(attribute);
      return absent.isEmpty() && value > 0 ? "unlimited" : absent;
    }
    return Numbers.rounded(value);
  }

  @Override
  public void write(Changes changes, List<Entry> entries, Reading reading) {
    Entry.each(
        entries,
        entry -> {
          EObject object = entry.row().object();
          if (entry.text().isEmpty()) {
            changes.unset(object, feature);
            return;
          }
          double value = book.number(feature, entry.text(), reading);
          if (value != number(entry.row())) {
            changes.set(object, feature, convert(value, entry.text()));
          }
        });
  }

  private Object convert(double value, String text) {
    EDataType type = feature.getEAttributeType();
    try {
      return EcoreUtil.createFromString(type, Numbers.exact(value));
    } catch (NumberFormatException e) {
      boolean whole = value == Math.rint(value);
      throw new Refusal(
          Refusal.quote(text) + (whole ? " is too large." : " is not a whole number."));
    }
  }
}
