package org.hedgeway.ui.tables.internal.sheet;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Series;

/** The values of one quantity, with a row for each scenario. An empty cell is the base value. */
public record SeriesColumn(Workbook book, Uncertain quantity) implements Column {
  @Override
  public String title() {
    return quantity.heading();
  }

  @Override
  public String help() {
    String help =
        "The %s of %s in each scenario. An empty cell is the base value: %s."
            .formatted(
                quantity.kind(),
                Words.name(quantity.owner()),
                NumberColumn.show(feature(), quantity.baseValue()));
    Series series = quantity.series();
    Distribution drawn = series == null ? null : series.getDistribution();
    return drawn == null
        ? help
        : help
            + " Drawn from a %s distribution with the mean %s and a spread of %s%%."
                .formatted(
                    drawn.getShape().getLiteral(),
                    Numbers.rounded(drawn.getMean()),
                    Numbers.rounded(100 * drawn.getSpread()));
  }

  @Override
  public EAttribute feature() {
    return quantity.base();
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public double number(Row row) {
    double given = given(row);
    return Double.isNaN(given) ? quantity.baseValue() : given;
  }

  @Override
  public String text(Row row) {
    double given = given(row);
    return Double.isNaN(given) ? "" : Numbers.exact(given);
  }

  @Override
  public String shown(Row row) {
    return NumberColumn.show(feature(), number(row));
  }

  @Override
  public void write(Changes changes, List<Entry> entries, Reading reading) {
    double[] old = Scenarios.values(quantity.series(), book.problem().getScenarios().size());
    double[] values = old.clone();
    Entry.each(
        entries,
        entry ->
            values[entry.row().index()] =
                entry.text().isEmpty()
                    ? Double.NaN
                    : book.number(feature(), entry.text(), reading));
    if (!Arrays.equals(values, old)) {
      quantity.assign(changes, values);
    }
  }

  private double given(Row row) {
    Series series = quantity.series();
    double[] values = series == null ? null : series.getValues();
    return values == null || row.index() >= values.length ? Double.NaN : values[row.index()];
  }
}
