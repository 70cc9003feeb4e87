/** What helps a tree search over sites: rounded capacity rows and a heuristic. */
@NonNullByDefault
package org.hedgeway.location.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
