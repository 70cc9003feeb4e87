package org.hedgeway.network.internal.family;

import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.network.Network;

/** The rosters of one network. */
record Rosters(Roster nodes, Roster arcs, Roster commodities, Roster scenarios) {
  Rosters(Network network) {
    this(
        new Roster("node", "", network.getNodes()),
        new Roster("arc", "a", network.getArcs()),
        new Roster("commodity", "k", network.getCommodities()),
        new Roster("scenario", "s", network.getScenarios()));
  }
}
