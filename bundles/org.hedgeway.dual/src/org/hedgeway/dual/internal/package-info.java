/** Decomposition by scenario: each has a copy of the first stage, and prices make them agree. */
@NonNullByDefault
package org.hedgeway.dual.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
