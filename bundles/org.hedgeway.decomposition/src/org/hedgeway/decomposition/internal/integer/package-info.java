/** Scenario MIPs, and the integer L-shaped cuts that make Benders exact for integer recourse. */
@NonNullByDefault
package org.hedgeway.decomposition.internal.integer;

import org.eclipse.jdt.annotation.NonNullByDefault;
