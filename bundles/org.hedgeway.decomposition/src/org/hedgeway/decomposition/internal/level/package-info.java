/** The geometry of the level method: a model of the cost, and projections on its level sets. */
@NonNullByDefault
package org.hedgeway.decomposition.internal.level;

import org.eclipse.jdt.annotation.NonNullByDefault;
