/** The textbook Benders method. */
@NonNullByDefault
package org.hedgeway.benders.internal.classic;

import org.eclipse.jdt.annotation.NonNullByDefault;
