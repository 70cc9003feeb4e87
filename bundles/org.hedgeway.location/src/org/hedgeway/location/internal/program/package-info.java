/** Facility location as plain arrays, and its stochastic program. */
@NonNullByDefault
package org.hedgeway.location.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
