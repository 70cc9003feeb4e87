/** An exact search for the sites of one scenario. */
@NonNullByDefault
package org.hedgeway.uncapacitated.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
