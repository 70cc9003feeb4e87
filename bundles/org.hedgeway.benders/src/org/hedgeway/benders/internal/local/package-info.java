/** Benders decomposition with local branching (Rei, Cordeau, Gendreau and Soriano, 2009). */
@NonNullByDefault
package org.hedgeway.benders.internal.local;

import org.eclipse.jdt.annotation.NonNullByDefault;
