/** Solving from the workbench: what its menu, job and views share. */
@NonNullByDefault
package org.hedgeway.ui.solve.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
