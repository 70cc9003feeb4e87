/** Column generation for set packing: on one scenario, and on the whole program. */
@NonNullByDefault
package org.hedgeway.packing.internal.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
