package org.hedgeway.location.internal.family;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.io.TextInput;
import org.hedgeway.model.location.Customer;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.location.Site;

/**
 * Reads a stream of numbers, whose line ends mean nothing: the numbers of sites and customers, each
 * site's capacity and fixed cost, and then for each customer its demand and what all of that demand
 * costs from each site.
 */
final class OrlibReader {
  private final TextInput text;
  private final LocationBuilder builder;
  private int field;

  private OrlibReader(TextInput text, String name) {
    this.text = text;
    builder = new LocationBuilder(name);
  }

  static FacilityLocation read(Path file, Settings settings, Consumer<String> warnings) {
    try (TextInput text = TextInput.open(file)) {
      OrlibReader reader = new OrlibReader(text, Fields.stem(file, ".txt"));
      int sites = reader.count("the number of sites");
      int customers = reader.count("the number of customers");
      if ((long) sites * customers > Limit.ARCS.most()) {
        throw text.error(
            "the links of "
                + sites
                + " sites and "
                + customers
                + " customers are over "
                + Limit.ARCS.describe(),
            "Correct the sizes, or use a smaller problem.");
      }
      for (int i = 1; i <= sites; i++) {
        reader.site("site " + i + " of " + sites, settings);
      }
      boolean warned = false;
      for (int j = 1; j <= customers; j++) {
        if (reader.customer("customer " + j + " of " + customers) && !warned) {
          warned = true;
          warnings.accept(
              file
                  + ", line "
                  + text.lineNumber()
                  + ": customer "
                  + j
                  + " has no demand, so its costs are not paid. They are kept as unit costs.");
        }
      }
      if (reader.field + 1 < text.fields() || text.nextLine()) {
        throw text.error(
            "there is more data after customer " + customers + " of " + customers,
            "Remove it, or correct the sizes that the file states.");
      }
      return reader.builder.problem;
    }
  }

  private int count(String what) {
    double count = text.number(next(what), what);
    if (count < 1 || count > Limit.NODES.most() || count != Math.rint(count)) {
      throw text.error(
          what + " is " + text.quoted(field),
          "Write a whole number from 1 to " + Limit.NODES.most() + ".");
    }
    return (int) count;
  }

  private void site(String site, Settings settings) {
    boolean given = settings.values().containsKey(OrlibFormat.CAPACITY.key());
    boolean open = text.field(next("the capacity of " + site)).equalsIgnoreCase("capacity");
    if (open && !given) {
      throw text.error(
          "the file leaves the capacity of the sites open",
          "Give it with --set orlib.capacity=VALUE. The published values for capa are 8000, 10000, 12000 and 14000.");
    }
    double written = open ? 0 : Quantity.CAPACITY.read(text, field);
    builder.site(
        given ? settings.get(OrlibFormat.CAPACITY) : written,
        Quantity.FIXED_COST.read(text, next("the fixed cost of " + site)));
  }

  /** Reads a customer, and tells whether it has costs but no demand. */
  private boolean customer(String name) {
    Customer customer = builder.customer(Quantity.DEMAND.read(text, next("the demand of " + name)));
    double demand = customer.getDemand();
    String costs = "the last cost of " + name;
    boolean costly = false;
    for (Site site : builder.problem.getSites()) {
      double cost = text.number(next(costs), "the cost") / (demand > 0 ? demand : 1);
      if (!Quantity.UNIT_COST.allows(cost)) {
        throw text.error(
            "the cost " + text.quoted(field) + " is too large for the demand of " + name,
            "Keep the cost of a unit within 1e15.");
      }
      builder.link(site, customer, cost);
      costly |= cost != 0;
    }
    return costly && demand == 0;
  }

  /** Moves to the next field, on this line or a later one. */
  private int next(String what) {
    if (++field >= text.fields()) {
      text.expectLine(what);
      field = 0;
    }
    return field;
  }
}
