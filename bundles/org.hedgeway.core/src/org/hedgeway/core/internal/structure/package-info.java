/** Structure that is no API: what our families tell our own solvers. */
@NonNullByDefault
package org.hedgeway.core.internal.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
