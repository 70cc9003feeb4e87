package org.hedgeway.ui.smps.internal;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.core.commands.IHandler;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.tables.internal.Commands;
import org.hedgeway.ui.tables.internal.grid.Grid;

/** One table of a program, with a caption and a filter. */
final class ListingPage extends ProgramPage {
  private final String title;
  private final BiFunction<Core, StudyContext, Listing> source;
  private final Consumer<Composite> tools;
  private final ListingModel model = new ListingModel();
  private @Nullable Grid control;

  /** A page whose tools, if it has any, are made above its table. */
  ListingPage(
      String title,
      StudyContext context,
      BiFunction<Core, StudyContext, Listing> source,
      Consumer<Composite> tools) {
    super(context);
    this.title = title;
    this.source = source;
    this.tools = tools;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public void create(Composite parent, IEditorSite site) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    Composite bar = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 5).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    Label caption = new Label(bar, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(caption);
    Text filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter by name");
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(filter);
    tools.accept(page);
    Grid grid = new Grid(page, model, false);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    control = grid;
    model.onSort(grid::refresh);
    filter.addModifyListener(_ -> {
      model.filter(filter.getText());
      grid.refresh();
    });
    Consumer<Listing> show =
        listing -> {
          model.show(listing);
          say(caption, listing.rows() == 0 ? "" : listing.caption());
          grid.refresh();
        };
    Runnable update =
        () ->
            withCore(
                core -> show.accept(source.apply(core, context)),
                why -> show.accept(Listing.empty(why)));
    context.listen(page, update, Topic.PROBLEM, Topic.RUNS, Topic.SHOWN);
    update.run();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(control).setFocus();
  }

  /** All that a user can mend in a program is the want of a sample. */
  @Override
  public boolean shows(EObject object) {
    return object == context.problem() && title.equals("Distribution");
  }

  @Override
  public Map<String, IHandler> handlers() {
    Grid grid = Objects.requireNonNull(control);
    return Map.of(
        IWorkbenchCommandConstants.EDIT_COPY,
        Commands.handler(grid::copy),
        IWorkbenchCommandConstants.EDIT_SELECT_ALL,
        Commands.handler(grid::selectAll));
  }
}
