/** What front ends call: a checked solve, or the price of a given design. */
@NonNullByDefault
package org.hedgeway.core.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
