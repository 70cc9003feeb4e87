package org.hedgeway.families.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.model.location.Customer;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.location.Link;
import org.hedgeway.model.location.Site;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.StudyFactory;

/** A location problem, priced by an LP that is written here. */
final class LocationSample extends Sample {
  private final FacilityLocation model;

  LocationSample(FacilityLocation model) {
    super(model);
    this.model = model;
  }

  /** Two seeds in three have missing links, shortfalls, negative costs and varying capacities. */
  static LocationSample random(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    FacilityLocation model =
        (FacilityLocation)
            Installed.generate(
                "location",
                "sites=%d customers=%d scenarios=%d capacity-ratio=%s fixed-cost-factor=0.2 spread=0.5 seed=%d"
                    .formatted(
                        3 + seed % 3,
                        3 + seed % 5,
                        seed % 4,
                        List.of(2, 1.5, 3, 0, 1.1).get(seed % 5),
                        seed));
    if (seed % 3 == 0) {
      return new LocationSample(model);
    }
    weigh(model, random);
    model.getLinks().removeIf(_ -> random.nextInt(4) == 0);
    model
        .getLinks()
        .forEach(link -> link.setUnitCost(Math.rint(link.getUnitCost()) - (seed % 2) * 3));
    for (Site site : model.getSites()) {
      site.setStatus(status(random));
      site.setFixedCost(random.nextInt(10) == 0 ? -5 : site.getFixedCost());
      site.setCapacity(random.nextInt(6) == 0 ? Installed.NONE : site.getCapacity());
      if (random.nextInt(3) == 0) {
        double[] choices = {0, 20, 45, Double.NaN, Installed.NONE};
        site.setCapacitySeries(StudyFactory.eINSTANCE.createSeries());
        site.getCapacitySeries()
            .setValues(random.ints(seed % 4, 0, 5).mapToDouble(k -> choices[k]).toArray());
      }
    }
    for (Customer customer : model.getCustomers()) {
      customer.setShortfallCost(random.nextInt(3) == 0 ? random.nextInt(20) : Installed.NONE);
      if (random.nextInt(8) == 0) {
        customer.setDemand(0);
        customer.setDemandSeries(null);
      }
    }
    return new LocationSample(model);
  }

  /** The strong form, so that it holds at fractional points too. */
  @Override
  double price(int scenario, double[] point) {
    LinearModel.Builder lp = new LinearModel.Builder();
    lp.column(0, 0, 0, false);
    Map<Element, List<Integer>> columns = new HashMap<>();
    for (Link link : model.getLinks()) {
      double most =
          Math.min(demand(link.getCustomer(), scenario), capacity(link.getSite(), scenario));
      int column =
          lp.column(
              link.getUnitCost(), 0, most * point[model.getSites().indexOf(link.getSite())], false);
      columns.computeIfAbsent(link.getSite(), _ -> new ArrayList<>()).add(column);
      columns.computeIfAbsent(link.getCustomer(), _ -> new ArrayList<>()).add(column);
    }
    for (Customer customer : model.getCustomers()) {
      columns.getOrDefault(customer, List.of(0)).forEach(column -> lp.add(column, 1));
      if (customer.getShortfallCost() < Installed.NONE) {
        lp.add(lp.column(customer.getShortfallCost(), 0, Installed.NONE, false), 1);
      }
      lp.endRow(demand(customer, scenario), demand(customer, scenario));
    }
    for (int i = 0; i < point.length; i++) {
      Site site = model.getSites().get(i);
      columns.getOrDefault(site, List.of(0)).forEach(column -> lp.add(column, 1));
      lp.endRow(0, point[i] == 0 ? 0 : point[i] * capacity(site, scenario));
    }
    return Installed.least(lp.build());
  }

  @Override
  double firstCost(double[] design) {
    double cost = 0;
    for (int i = 0; i < design.length; i++) {
      Site site = model.getSites().get(i);
      cost += allows(site.getStatus(), design[i]) ? 0 : Installed.NONE;
      cost += site.getStatus() == ArcStatus.EXISTING ? 0 : design[i] * site.getFixedCost();
    }
    return cost;
  }

  private double demand(Customer customer, int scenario) {
    return value(customer.getDemand(), customer.getDemandSeries(), scenario);
  }

  private double capacity(Site site, int scenario) {
    return value(site.getCapacity(), site.getCapacitySeries(), scenario);
  }

  private double value(double base, Series series, int scenario) {
    boolean given =
        series != null
            && !model.getScenarios().isEmpty()
            && !Double.isNaN(series.getValues()[scenario]);
    return given ? series.getValues()[scenario] : base;
  }
}
