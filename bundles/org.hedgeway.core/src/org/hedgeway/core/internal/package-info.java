/** The kernel's own workings: choosing, watching and checking a solver. */
@NonNullByDefault
package org.hedgeway.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
