/** Solving and pricing the scenarios, on the executor's lanes. */
@NonNullByDefault
package org.hedgeway.dual.internal.scenario;

import org.eclipse.jdt.annotation.NonNullByDefault;
