/** Benders dual decomposition: cuts from scenarios with integer copies of the first stage. */
@NonNullByDefault
package org.hedgeway.decomposition.internal.dual;

import org.eclipse.jdt.annotation.NonNullByDefault;
