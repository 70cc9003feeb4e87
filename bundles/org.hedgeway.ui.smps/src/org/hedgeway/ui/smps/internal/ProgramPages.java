package org.hedgeway.ui.smps.internal;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.ui.PageFactory;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.tables.internal.tree.TreePage;

/** The tabs of a general program. */
public final class ProgramPages implements PageFactory {
  @Override
  public List<StudyPage> pages(StudyContext context) {
    List<StudyPage> pages = new ArrayList<>();
    pages.add(new StructurePage(context));
    pages.add(new ListingPage("Columns", context, CoreListings::columns, _ -> {}));
    pages.add(new ListingPage("Rows", context, (core, _) -> CoreListings.rows(core), _ -> {}));
    pages.add(new ListingPage("Stages", context, (core, _) -> CoreListings.stages(core), _ -> {}));
    if (!((Program) context.problem()).getFactors().isEmpty()) {
      pages.add(
          new ListingPage(
              "Distribution",
              context,
              (core, _) -> RandomListings.distribution(core),
              parent -> new SampleBar(parent, context)));
    }
    pages.add(new ListingPage("Scenarios", context, RandomListings::scenarios, _ -> {}));
    if (((Program) context.problem()).getStages().size() > 2) {
      pages.add(new TreePage(context));
    }
    return pages;
  }
}
