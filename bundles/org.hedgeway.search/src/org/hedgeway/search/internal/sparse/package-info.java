/** A sparse dual simplex for LPs that are built anew between solves, as in column generation. */
@NonNullByDefault
package org.hedgeway.search.internal.sparse;

import org.eclipse.jdt.annotation.NonNullByDefault;
