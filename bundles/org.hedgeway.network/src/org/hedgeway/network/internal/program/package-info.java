/** A network as plain arrays, and its stochastic program. */
@NonNullByDefault
package org.hedgeway.network.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
