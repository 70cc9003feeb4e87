/** Multi-plant location as plain arrays, and its stochastic program. */
@NonNullByDefault
package org.hedgeway.multiplant.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
