/** Cutting planes, cut-and-branch and branch-and-cut for a network with one scenario. */
@NonNullByDefault
package org.hedgeway.network.internal.planes;

import org.eclipse.jdt.annotation.NonNullByDefault;
