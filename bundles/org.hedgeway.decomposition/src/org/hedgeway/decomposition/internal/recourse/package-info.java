/** The scenario side of Benders decomposition: clusters, oracles and their workers. */
@NonNullByDefault
package org.hedgeway.decomposition.internal.recourse;

import org.eclipse.jdt.annotation.NonNullByDefault;
