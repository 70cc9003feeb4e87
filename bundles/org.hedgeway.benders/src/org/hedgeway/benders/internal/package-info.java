/** The solvers of the Benders school, each a plan for the shared loop. */
@NonNullByDefault
package org.hedgeway.benders.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
