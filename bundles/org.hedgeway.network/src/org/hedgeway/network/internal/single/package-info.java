/** What the solvers for a network with one scenario share. */
@NonNullByDefault
package org.hedgeway.network.internal.single;

import org.eclipse.jdt.annotation.NonNullByDefault;
