/** The engine on SCIP, with SoPlex for linear programs. */
@NonNullByDefault
package org.hedgeway.engine.scip.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
