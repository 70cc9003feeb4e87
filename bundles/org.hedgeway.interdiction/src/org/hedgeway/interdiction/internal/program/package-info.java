/** Interdiction as plain arrays: its stochastic program, oracle, witness and heuristic. */
@NonNullByDefault
package org.hedgeway.interdiction.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
