/** What every part of Hedgeway shares: the installed plugins, and the error for bad input. */
@NonNullByDefault
package org.hedgeway.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
