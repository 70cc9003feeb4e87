/** The subproblems of the published methods: their forms, and the choice among their duals. */
@NonNullByDefault
package org.hedgeway.benders.internal.duals;

import org.eclipse.jdt.annotation.NonNullByDefault;
