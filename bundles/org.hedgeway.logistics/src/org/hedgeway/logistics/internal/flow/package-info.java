/** The flows of one scenario: the oracle of the solvers and the witness of the check. */
@NonNullByDefault
package org.hedgeway.logistics.internal.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
