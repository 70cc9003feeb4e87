package org.hedgeway.cli.internal.bench;

import org.hedgeway.core.run.Request;

/**
 * A contender in one mode, or one setting of a peer: what a row of the report stands for.
 *
 * @param label such as "auto warm" or "peer strong"
 * @param exact whether it aims at a proof, and not only at a bound or a design
 */
record Entrant(String label, Mode mode, Trial trial, Request request, boolean exact) {
  boolean isPeer() {
    return label.startsWith(Peer.PREFIX);
  }
}
