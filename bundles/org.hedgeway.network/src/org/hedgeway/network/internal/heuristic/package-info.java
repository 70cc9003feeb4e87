/** Heuristics for network design. */
@NonNullByDefault
package org.hedgeway.network.internal.heuristic;

import org.eclipse.jdt.annotation.NonNullByDefault;
