/** The separator and the heuristic of logistics networks. */
@NonNullByDefault
package org.hedgeway.logistics.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
