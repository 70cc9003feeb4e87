package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hedgeway.model.interdiction.InterdictionPackage;
import org.hedgeway.model.location.LocationPackage;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.NetworkPackage.Literals;
import org.hedgeway.model.study.StudyPackage;

/** The few things about the tables of Hedgeway's own families that their metamodels do not tell. */
final class Habits {
  private static final String SHORTFALL =
      "The cost of each unit that is not delivered. If it is empty, all must be.";

  private static final Map<EStructuralFeature, String> HELP =
      Map.ofEntries(
          Map.entry(Literals.ARC__UNIT_COST, "The cost of carrying one unit."),
          Map.entry(Literals.ARC__CAPACITY, "The limit on all flow together. Empty is unlimited."),
          Map.entry(Literals.ARC__FIXED_COST, "The cost of opening the arc."),
          Map.entry(
              Literals.ARC__STATUS,
              "A candidate is to be decided, an existing arc is open at no cost, and a forbidden one stays closed."),
          Map.entry(
              Literals.ARC__TWO_WAY,
              "Whether both directions share one decision and one capacity."),
          Map.entry(
              Literals.COMMODITY__DEMAND, "The amount to move, unless a scenario gives another."),
          Map.entry(Literals.COMMODITY__SHORTFALL_COST, SHORTFALL),
          Map.entry(
              Literals.BALANCE__AMOUNT,
              "Positive where it is supplied, negative where it is wanted. Balances stand in for origin, destination and demand."),
          Map.entry(
              Literals.COMMODITY_TERMS__UNIT_COST,
              "Replaces the arc's unit cost for this commodity."),
          Map.entry(
              Literals.COMMODITY_TERMS__CAPACITY,
              "A limit on this commodity, on top of the arc's capacity."),
          Map.entry(
              LocationPackage.Literals.SITE__CAPACITY,
              "The limit on all that the site delivers. Empty is unlimited."),
          Map.entry(LocationPackage.Literals.SITE__FIXED_COST, "The cost of opening the site."),
          Map.entry(
              LocationPackage.Literals.SITE__STATUS,
              "A candidate is to be decided, an existing site is open at no cost, and a forbidden one stays closed."),
          Map.entry(
              LocationPackage.Literals.CUSTOMER__DEMAND,
              "The amount to deliver, unless a scenario gives another."),
          Map.entry(LocationPackage.Literals.CUSTOMER__SHORTFALL_COST, SHORTFALL),
          Map.entry(
              LocationPackage.Literals.LINK__UNIT_COST,
              "The cost of delivering one unit. A site serves only the customers that it has a link to."),
          Map.entry(
              InterdictionPackage.Literals.INTERDICTION__BUDGET,
              "The most that new sensors may cost together."),
          Map.entry(
              InterdictionPackage.Literals.ARC__RELIABILITY,
              "The chance of passing undetected where there is no sensor, from 0 to 1."),
          Map.entry(
              InterdictionPackage.Literals.ARC__RELIABILITY_WITH_SENSOR,
              "The chance of passing a sensor undetected, from 0 to the reliability."),
          Map.entry(
              InterdictionPackage.Literals.ARC__SENSOR_COST, "What a sensor takes of the budget."),
          Map.entry(
              InterdictionPackage.Literals.ARC__STATUS,
              "Of the sensor: a candidate is to be decided, an existing one costs nothing, and a forbidden one cannot be placed."));

  private static final Map<EClass, String> PREFIXES =
      Map.of(
          Literals.ARC,
          "a",
          Literals.COMMODITY,
          "k",
          LocationPackage.Literals.SITE,
          "f",
          LocationPackage.Literals.CUSTOMER,
          "c",
          LocationPackage.Literals.LINK,
          "l",
          InterdictionPackage.Literals.ARC,
          "a");

  private Habits() {}

  static String help(EStructuralFeature feature) {
    return HELP.getOrDefault(feature, "");
  }

  /** What goes before the position of an element that has no name. */
  static String prefix(EClass type) {
    return StudyPackage.Literals.SCENARIO.isSuperTypeOf(type)
        ? "s"
        : PREFIXES.getOrDefault(type, "");
  }

  /** Whether a column comes last: what only locates a node that is more than a place. */
  static boolean isAside(EClass type, EStructuralFeature feature) {
    return type != Literals.NODE && feature.getEContainingClass() == Literals.NODE
        || feature.getName().equals("matrixRow");
  }

  static String title(EReference list) {
    return list == Literals.ARC__TERMS ? "By commodity" : Words.title(list);
  }

  /** What it means that a number is not given. */
  static String absent(EAttribute attribute) {
    if (attribute.getName().equals("shortfallCost")) {
      return "must be met";
    }
    if (attribute.getName().equals("lateCost")) {
      return "not possible";
    }
    return attribute == Literals.COMMODITY_TERMS__UNIT_COST ? "as the arc" : "";
  }

  /** Whether the quantity means anything: a commodity with balances has no demand. */
  static boolean applies(Uncertain quantity) {
    return !(quantity.owner() instanceof Commodity commodity) || commodity.getBalances().isEmpty();
  }

  /** The quantities that must sum to zero with this one, itself included; or none. */
  static List<Uncertain> balanced(Uncertain quantity) {
    return quantity.owner() instanceof Balance balance
            && balance.eContainer() instanceof Commodity commodity
        ? commodity.getBalances().stream()
            .map(each -> new Uncertain(each, quantity.base(), quantity.holder()))
            .toList()
        : List.of();
  }

  /** What users call a kind of quantity. */
  static String kind(EAttribute base) {
    return base == Literals.BALANCE__AMOUNT ? "balance" : Words.of(base);
  }
}
