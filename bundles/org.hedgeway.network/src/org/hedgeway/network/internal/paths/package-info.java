/** Branch-and-price on the path formulation of a network with one scenario. */
@NonNullByDefault
package org.hedgeway.network.internal.paths;

import org.eclipse.jdt.annotation.NonNullByDefault;
