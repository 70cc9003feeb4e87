/** The solvers that exist for routing only. */
@NonNullByDefault
package org.hedgeway.routing.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
