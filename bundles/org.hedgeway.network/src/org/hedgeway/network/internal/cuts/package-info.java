/** Valid inequalities on the arcs of a network. */
@NonNullByDefault
package org.hedgeway.network.internal.cuts;

import org.eclipse.jdt.annotation.NonNullByDefault;
