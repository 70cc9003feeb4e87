/** A simplex method for many small LPs that differ little from one to the next. */
@NonNullByDefault
package org.hedgeway.decomposition.internal.simplex;

import org.eclipse.jdt.annotation.NonNullByDefault;
