/** Set packing as plain data, and as a stochastic program. */
@NonNullByDefault
package org.hedgeway.packing.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
