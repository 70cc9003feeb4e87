/** The commands of the Solve menu. */
@NonNullByDefault
package org.hedgeway.ui.solve.internal.menu;

import org.eclipse.jdt.annotation.NonNullByDefault;
