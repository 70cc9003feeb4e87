package org.hedgeway.location.internal.family;

import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.location.Customer;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.location.Link;
import org.hedgeway.model.location.LocationFactory;
import org.hedgeway.model.location.Site;

/** Builds a location problem whose elements are named by their numbers: f1, c1 and l1. */
final class LocationBuilder {
  final FacilityLocation problem = LocationFactory.eINSTANCE.createFacilityLocation();

  LocationBuilder(String name) {
    problem.setName(name);
  }

  Site site(double capacity, double fixedCost) {
    Site site = LocationFactory.eINSTANCE.createSite();
    site.setCapacity(capacity);
    site.setFixedCost(fixedCost);
    return Parts.append(problem.getSites(), site, "f");
  }

  Customer customer(double demand) {
    Customer customer = LocationFactory.eINSTANCE.createCustomer();
    customer.setDemand(demand);
    return Parts.append(problem.getCustomers(), customer, "c");
  }

  void link(Site site, Customer customer, double unitCost) {
    Link link = LocationFactory.eINSTANCE.createLink();
    link.setSite(site);
    link.setCustomer(customer);
    link.setUnitCost(unitCost);
    Parts.append(problem.getLinks(), link, "l");
  }
}
