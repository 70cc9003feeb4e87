package org.hedgeway.ui.tables.internal.wizard;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hedgeway.core.InputException;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.model.study.Shape;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.tables.internal.sheet.Draw;
import org.hedgeway.ui.tables.internal.sheet.Numbers;
import org.hedgeway.ui.tables.internal.sheet.Reading;
import org.hedgeway.ui.tables.internal.sheet.Refusal;
import org.hedgeway.ui.tables.internal.sheet.Uncertain;
import org.hedgeway.ui.tables.internal.sheet.Words;

/** The form of the scenario wizard. It starts from the sample that the problem has, if any. */
final class DistributionPage extends WizardPage {
  private static final int MOST_SPREAD = 1000;

  private final Problem problem;
  private @Nullable Form form;

  DistributionPage(Problem problem) {
    super(
        "distribution",
        "Draw scenarios from a distribution",
        Icons.descriptor(DistributionPage.class, "banner"));
    this.problem = problem;
    int count = problem.getScenarios().size();
    setDescription(
        "Each checked quantity varies around its base value."
            + (count == 0
                ? ""
                : " This replaces the present " + Words.count(count, "scenario") + "."));
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).spacing(5, 12).applyTo(root);
    form = new Form(root);
    setControl(root);
    check();
  }

  /**
   * What the form asks for.
   *
   * @throws Refusal if a field is wrong
   */
  Draw draw() {
    return Objects.requireNonNull(form).draw();
  }

  private void check() {
    Form fields = form;
    if (fields == null) {
      return;
    }
    try {
      fields.preview.show(fields.shape(), fields.spread());
      fields.draw();
      setErrorMessage(null);
      setPageComplete(true);
    } catch (Refusal | InputException e) {
      setErrorMessage(Words.capital(Objects.requireNonNull(e.getMessage())));
      setPageComplete(false);
    }
  }

  private final class Form {
    private final List<Uncertain> drawable = Draw.drawable(problem);
    private final QuantityPicker picker;
    private final Combo shape;
    private final Text spread;
    private final Text correlation;
    private final Text count;
    private final Text seed;
    private final Preview preview;

    Form(Composite root) {
      Optional<Distribution> last =
          drawable.stream().flatMap(q -> q.distribution().stream()).findFirst();
      Predicate<Uncertain> usual =
          q -> q.isDemand() || q.owner() instanceof Balance || q.series() != null;
      Predicate<Uncertain> initially =
          last.isPresent()
              ? q -> q.distribution().isPresent()
              : drawable.stream().anyMatch(usual) ? usual : _ -> true;
      picker = new QuantityPicker(root, drawable, initially, DistributionPage.this::check);
      GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(picker.control());
      Composite fields = new Composite(root, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(fields);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
      new Label(fields, SWT.NONE).setText("&Distribution");
      shape = new Combo(fields, SWT.READ_ONLY);
      Shape.VALUES.forEach(value -> shape.add(Words.capital(value.getLiteral())));
      shape.select(last.map(d -> d.getShape().getValue()).orElse(0));
      shape.addListener(SWT.Selection, _ -> check());
      GridDataFactory.fillDefaults().grab(true, false).applyTo(shape);
      Optional<Sampling> sampling = Optional.ofNullable(problem.getSampling());
      spread =
          field(
              fields,
              "&Spread (%)",
              "The standard deviation, as a percentage of the base value",
              Numbers.rounded(last.map(d -> 100 * d.getSpread()).orElse(25.0)));
      correlation =
          field(
              fields,
              "C&orrelation",
              "0 if the quantities are independent, 1 if they rise and fall together",
              Numbers.exact(sampling.map(Sampling::getCorrelation).orElse(0.0)));
      count =
          field(
              fields,
              "Sce&narios",
              "How many to draw",
              sampling.map(Sampling::getCount).orElse(20).toString());
      seed =
          field(
              fields,
              "S&eed",
              "The same seed gives the same scenarios",
              sampling.map(Sampling::getSeed).orElse(1L).toString());
      preview = new Preview(root);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(preview.control());
    }

    private Text field(Composite parent, String label, String help, String value) {
      new Label(parent, SWT.NONE).setText(label);
      Text text = new Text(parent, SWT.BORDER);
      text.setText(value);
      text.setToolTipText(help);
      text.addListener(SWT.Modify, _ -> check());
      GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
      return text;
    }

    Shape shape() {
      return Shape.get(shape.getSelectionIndex());
    }

    double spread() {
      double percent = number(spread.getText().replace("%", ""), "Spread");
      if (!(percent >= 0 && percent <= MOST_SPREAD)) {
        throw new Refusal("Give a spread from 0 to " + MOST_SPREAD + "%.");
      }
      return percent / 100;
    }

    Draw draw() {
      if (drawable.isEmpty()) {
        throw new Refusal(
            "Nothing can vary yet. First give a demand, or another quantity, a base value.");
      }
      List<Uncertain> quantities = picker.checked();
      if (quantities.isEmpty()) {
        throw new Refusal("Check at least one quantity.");
      }
      Sampling sampling = StudyFactory.eINSTANCE.createSampling();
      sampling.setCorrelation(number(correlation.getText(), "Correlation"));
      sampling.setCount(Math.clamp(whole(count, "number of scenarios"), -1, Integer.MAX_VALUE));
      sampling.setSeed(whole(seed, "seed"));
      return new Draw(quantities, shape(), spread(), sampling);
    }

    private static double number(String text, String name) {
      try {
        return Numbers.parse(text.strip(), Reading.typed().mark());
      } catch (Refusal e) {
        throw new Refusal(name + ": " + e.getMessage());
      }
    }

    private static long whole(Text field, String name) {
      try {
        return Long.parseLong(field.getText().strip());
      } catch (NumberFormatException e) {
        throw new Refusal("Give the " + name + " as a whole number, in digits only.");
      }
    }
  }
}
