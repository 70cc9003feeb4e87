package org.hedgeway.logistics.internal.family;

import java.util.List;
import org.hedgeway.logistics.internal.chain.Facility;
import org.hedgeway.model.internal.family.Roster;

/**
 * The facilities of one kind.
 *
 * @param items what they handle
 * @param receivers whom they ship to
 */
record Echelon(
    List<? extends Facility> facilities, Roster roster, Roster items, Roster receivers) {}
