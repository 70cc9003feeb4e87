/** The Benders methods of Wang's thesis, alone and inside dual decomposition. */
@NonNullByDefault
package org.hedgeway.multiplant.internal.benders;

import org.eclipse.jdt.annotation.NonNullByDefault;
