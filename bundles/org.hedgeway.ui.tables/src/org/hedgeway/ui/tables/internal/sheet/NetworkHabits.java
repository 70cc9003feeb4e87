package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.model.edit.NetworkParts;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkPackage.Literals;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.StudyPackage;

/** The few things about the tables of a network that its metamodel does not tell. */
final class NetworkHabits {
  private static final Map<EStructuralFeature, String> HELP =
      Map.of(
          Literals.ARC__UNIT_COST, "The cost of carrying one unit.",
          Literals.ARC__CAPACITY, "The limit on all flow together. Empty is unlimited.",
          Literals.ARC__FIXED_COST, "The cost of opening the arc.",
          Literals.ARC__STATUS,
              "A candidate is to be decided, an existing arc is open at no cost, and a forbidden one stays closed.",
          Literals.ARC__TWO_WAY, "Whether both directions share one decision and one capacity.",
          Literals.COMMODITY__DEMAND, "The amount to move, unless a scenario gives another.",
          Literals.COMMODITY__SHORTFALL_COST,
              "The cost of each unit that is not delivered. If it is empty, all must be.",
          Literals.BALANCE__AMOUNT,
              "Positive where it is supplied, negative where it is wanted. Balances stand in for origin, destination and demand.",
          Literals.COMMODITY_TERMS__UNIT_COST, "Replaces the arc's unit cost for this commodity.",
          Literals.COMMODITY_TERMS__CAPACITY,
              "A limit on this commodity, on top of the arc's capacity.");

  private NetworkHabits() {}

  static String help(EStructuralFeature feature) {
    return HELP.getOrDefault(feature, "");
  }

  /** What goes before the position of an element that has no name. */
  static String prefix(EClass type) {
    if (type == StudyPackage.Literals.SCENARIO) {
      return "s";
    }
    return type == Literals.ARC ? "a" : type == Literals.COMMODITY ? "k" : "";
  }

  static String title(EReference list) {
    return list == Literals.ARC__TERMS ? "By commodity" : Words.title(list);
  }

  /** What it means that a number is not given. */
  static String absent(EAttribute attribute) {
    if (attribute == Literals.COMMODITY__SHORTFALL_COST) {
      return "must be met";
    }
    return attribute == Literals.COMMODITY_TERMS__UNIT_COST ? "as the arc" : "";
  }

  /** A new object of a class, with values that are a fair start. */
  static EObject create(Problem problem, EClass type) {
    if (problem instanceof Network network) {
      if (type == Literals.NODE) {
        return NetworkParts.node(network);
      } else if (type == Literals.ARC) {
        return NetworkParts.arc(network, null, null);
      } else if (type == Literals.COMMODITY) {
        return NetworkParts.commodity(network, null, null);
      }
    }
    return EcoreUtil.create(type);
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
