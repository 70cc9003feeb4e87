/** The one Benders loop and its parts. A published method is a {@code BendersPlan} for it. */
@NonNullByDefault
package org.hedgeway.decomposition.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
