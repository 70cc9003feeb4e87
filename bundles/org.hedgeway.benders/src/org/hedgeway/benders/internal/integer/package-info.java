/** The Benders solvers whose subproblems are MIPs. */
@NonNullByDefault
package org.hedgeway.benders.internal.integer;

import org.eclipse.jdt.annotation.NonNullByDefault;
