/** The service of the clients from given plants: its cost, its flows and its cuts. */
@NonNullByDefault
package org.hedgeway.multiplant.internal.cuts;

import org.eclipse.jdt.annotation.NonNullByDefault;
